package dev.anc.explore;

import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.material.MadeUpFiles;
import dev.anc.probe.Backend;
import dev.anc.probe.FileChange;
import dev.anc.probe.Request;
import dev.anc.probe.service.Markers;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells whether the files that a call changed are its work. */
record FileControls(Behavior tool, SharedHabits habits, Draft draft, Call call) {
  private static final Set<String> UNDO = Words.set("logout signout unset");
  private static final Set<String> DATABASES = Words.set("db sqlite sqlite3");

  /** Empty where they show nothing. */
  Optional<Proof> proof() {
    List<FileChange> changes = habits.ownChanges(call.run());
    if ((changes.isEmpty() ? !changesASharedFile() : showNothing(changes))
        || onlyKeepsItsBooks()
        || hadNothingToAdd()) {
      return Optional.empty();
    }
    return Optional.of(lackedInput() ? Proof.LACKED_INPUT : Proof.CHANGED_FILES);
  }

  /** A file that every command makes counts only if this one changes it when it is there. */
  private boolean changesASharedFile() {
    return habits
        .otherMaker(call.run())
        .map(maker -> tool.run(call.probe().after(maker.probe())))
        .filter(second -> second.succeeded() && !habits.ownChanges(second).isEmpty())
        .isPresent();
  }

  private boolean showNothing(List<FileChange> changes) {
    boolean inTheHome = changes.stream().allMatch(change -> change.area() == FileChange.Area.HOME);
    if ((!inTheHome && savedAnEmptyAnswer()) || passedNothingOn(changes)) {
      return true;
    }
    if ((call.diagnosis().lines().size() == 1 || !draft.places().isEmpty())
        && call.diagnosis().shows(Sign.NO_WORK)
        && Stage.of(call.command()) == Stage.CREATE
        && draft.values().findAny().isEmpty()) {
      return true;
    }
    if (Stage.of(call.command()).buildsState()
        || changes.stream().anyMatch(change -> change.kind() == FileChange.Kind.REMOVED)) {
      return false;
    }
    boolean onlyCreates =
        changes.stream().allMatch(change -> change.kind() == FileChange.Kind.CREATED);
    if (changes.stream().anyMatch(this::isOfItsInput)) {
      return false;
    }
    return call.diagnosis().shows(Sign.NO_WORK)
        || (onlyCreates
            && (changes.stream().allMatch(FileChange::isFolder)
                || (takesAway(call.command())
                    && changes.stream().noneMatch(this::isNamedAsItsOutput))
                || namesAnEmptyFolder()
                || warnsThatItHasNoInput()
                || (changes.stream().allMatch(FileControls::isInAStore)
                    && call.diagnosis().shows(Sign.NO_AMOUNT))
                || (inTheHome
                    ? onlyMovedIn()
                    : new Contrast(tool, draft, call).writesTheSameFromNothing())));
  }

  private boolean isNamedAsItsOutput(FileChange change) {
    return change.area() == FileChange.Area.WORK
        && draft.values().anyMatch(value -> !value.names() && value.word().equals(change.path()));
  }

  /** A file that it was given, and that is no store. */
  private boolean isOfItsInput(FileChange change) {
    return change.kind() == FileChange.Kind.CHANGED
        && change.area() == FileChange.Area.WORK
        && !isInAStore(change)
        && draft.operands().stream().anyMatch(value -> value.files().containsKey(change.path()));
  }

  /**
   * A tool may write to its store in every call, if only for a lock. Once a call has done its work,
   * the same call has none left, so what it still changes and says then shows nothing.
   */
  private boolean onlyKeepsItsBooks() {
    Set<String> changed = paths(call.run());
    if (Stage.of(call.command()).buildsState()
        || !Effects.lasting(call.run()).stream().allMatch(FileControls::isInAStore)) {
      return false;
    }
    if (CommandRole.READ.isPlayedBy(call.command())) {
      return true;
    }
    if (!call.run().ownRequests().isEmpty()) {
      return false;
    }
    Run second = tool.run(call.probe().repeatedInPlace());
    return second.succeeded()
        && paths(second).equals(changed)
        && Sameness.isSameAnswer(call.run(), second)
        && (takesAway(call.command()) || draft.named().noneMatch(this::isHeeded));
  }

  /** A command may well write the same thing twice, if it is the thing that it was given. */
  private boolean isHeeded(Value value) {
    return value.files().isEmpty()
        && (call.diagnosis().mentions(value.word())
            || new Contrast(tool, draft, call).without(value));
  }

  /** It was given nothing to add, and takes nothing from the state either. */
  private boolean hadNothingToAdd() {
    if (!call.command().isNamedWith(Set.of("add"))
        || draft.values().findAny().isPresent()
        || (!draft.input().isEmpty() && Intent.speaksOfStdin(call.command()))
        || draft.settable().findAny().isEmpty()
        || !call.run().ownRequests().isEmpty()) {
      return false;
    }
    return draft.context().isEmpty() || !new Contrast(tool, draft, call).failsWithNoState();
  }

  private boolean warnsThatItHasNoInput() {
    return draft.values().findAny().isEmpty()
        && call.run().ownRequests().isEmpty()
        && call.diagnosis().shows(Sign.WARNS)
        && call.diagnosis().shows(Sign.FINDS_NONE)
        && new Contrast(tool, draft, call).writesTheSameWithNoState();
  }

  private boolean namesAnEmptyFolder() {
    return draft.context().isEmpty()
        && draft.namesNoFile()
        && call.run().ownRequests().isEmpty()
        && draft.operands().stream().map(Value::word).toList().equals(List.of("."));
  }

  private static boolean isInAStore(FileChange change) {
    return ("/" + change.path()).contains("/.")
        || DATABASES.contains(MadeUpFiles.ending(change.path()));
  }

  private static Set<String> paths(Run run) {
    return Effects.lasting(run).stream().map(FileChange::path).collect(Collectors.toSet());
  }

  /** To make a file is not the work of such a command. */
  private static boolean takesAway(Command command) {
    return CommandRole.DESTRUCTIVE.isPlayedBy(command)
        || UNDO.contains(String.join("", Words.of(command.name())));
  }

  /** It had a file or a server to take data from, and all that it wrote is empty. */
  private boolean passedNothingOn(List<FileChange> changes) {
    return (!draft.namesNoFile() || !call.run().ownRequests().isEmpty())
        && !takesAway(call.command())
        && Stage.of(call.command()) != Stage.SET_UP
        && changes.stream()
            .allMatch(
                change ->
                    change.isFolder() || call.run().seen().traces().hollow().contains(change));
  }

  /**
   * A made-up record counts only where the tool has no word to say about it, or names a file for
   * it.
   */
  private boolean savedAnEmptyAnswer() {
    Run run = call.run();
    return call.gotMadeUpAnswers()
        && !(run.probe().backend() instanceof Backend.Service && run.err().isBlank())
        && run.ownRequests().stream().noneMatch(Request::mutates)
        && !hasCloned()
        && run.seen().changes().stream()
            .noneMatch(change -> change.path().endsWith("/" + Markers.TEXT));
  }

  private boolean hasCloned() {
    return call.run().seen().changes().stream()
        .anyMatch(change -> change.path().endsWith("/.git/HEAD"));
  }

  /** It made the tool's files, and leaves them alone once they are there. */
  private boolean onlyMovedIn() {
    if (CommandRole.WRITE.isPlayedBy(call.command()) || !call.run().ownRequests().isEmpty()) {
      return false;
    }
    Run second = tool.run(call.probe().repeatedInPlace());
    return second.succeeded()
        && habits.ownChanges(second).isEmpty()
        && !Sameness.isSameAnswer(call.run(), second)
        && !second.diagnosis().shows(Sign.NO_WORK);
  }

  /** A filter makes its output file also where there is nothing to put into it. */
  private boolean lackedInput() {
    boolean leftAnOperandOut = draft.operands().size() < draft.places().size();
    return draft.input().isEmpty()
        && (leftAnOperandOut || Intent.speaksOfStdin(call.command()))
        && new Contrast(tool, draft, call)
            .waiting()
            .filter(run -> run.text().isBlank())
            .isPresent();
  }
}
