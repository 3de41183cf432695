package dev.anc.explore;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether the answer of a call that changed no file is its work. */
record AnswerControls(
    Contrast differs, SharedHabits habits, Draft draft, Call call, Diagnosis own) {
  private static final int SOME_LINES = 3;

  /** So much is no message about the work, but the work itself. */
  private static final int MANY_LINES = 8;

  private static final int MAX_COMPARED = 20_000;

  Proof proof() {
    if (!call.run().ownRequests().isEmpty()) {
      return new ClientControls(differs, habits, draft, call).proof();
    }
    if (!hasAnAnswer()
        && !is(CommandRole.WRITE)
        && Intent.findsFault(call.command())
        && differs.withADamagedProject()) {
      return Proof.ANSWER_DIFFERS;
    }
    // Saying nothing, or that there is nothing, is work only for a command that checks something.
    if (!hasAnAnswer() && (is(CommandRole.WRITE) || !Intent.answersByExitCode(call.command()))) {
      return Proof.NONE;
    }
    if (!draft.input().isEmpty() && differs.withNoInput()) {
      // What a question has read is an answer, and no data.
      return differs.waiting().flatMap(run -> run.diagnosis().question()).isPresent()
          ? Proof.NONE
          : Proof.SHOWED_DATA;
    }
    boolean onlyReports =
        !isLong()
            && (is(CommandRole.WRITE)
                || (shows(Sign.NO_WORK) && !isAQuery())
                || (shows(Sign.NO_AMOUNT) && (is(CommandRole.LIST) || !isAQuery())))
            && !passesOnItsFiles();
    if (!onlyReports && subjects().anyMatch(this::matters)) {
      return Proof.ANSWER_DIFFERS;
    }
    boolean ignoresItsFile = draft.named().anyMatch(value -> !value.files().isEmpty());
    if (!hasAnAnswer()) {
      return Proof.NONE;
    }
    return waits().orElseGet(() -> (onlyReports || ignoresItsFile) ? Proof.NONE : ofAnAnswer());
  }

  /** Beside an operand that is a file, the word of an option only says how to work on that. */
  private Stream<Value> subjects() {
    boolean worksOnAFile = draft.operands().stream().anyMatch(value -> !value.files().isEmpty());
    return draft
        .named()
        .filter(
            value -> !worksOnAFile || !value.files().isEmpty() || draft.operands().contains(value));
  }

  /** A file may have to be there and never be read, or be read and hold nothing to work on. */
  private boolean matters(Value value) {
    boolean answers = hasAnAnswer();
    if (value.files().isEmpty()) {
      // With no answer and no state, there is nothing that it could name.
      return (answers || !draft.context().isEmpty()) && differs.without(value);
    }
    boolean findsFault = Intent.findsFault(call.command());
    if (!answers) {
      // Any other command has read the file, and found nothing in it to work on.
      boolean mayPassIt = findsFault || (call.command().isRoot() && call.run().out().isBlank());
      return mayPassIt && !value.holdsNothing() && differs.withDamaged(value);
    }
    return is(CommandRole.LIST)
        ? differs.without(value) && (value.isAFile() || differs.withCleared(value))
        : differs.withDamaged(value) && (findsFault || differs.withEmptied(value));
  }

  private Optional<Proof> waits() {
    return differs
        .waiting()
        .map(
            run ->
                run.diagnosis().question().isPresent()
                    ? Proof.ASKS
                    : habits.printsItsOwn(run) ? Proof.WAITS : Proof.LACKED_INPUT)
        .filter(proof -> proof == Proof.ASKS || call.mayReadStdin());
  }

  /** It printed something that does not depend on what it names. */
  private Proof ofAnAnswer() {
    boolean isBrief =
        !isLong()
            && habits.ownLines(Escapes.strip(Printable.cut(call.run().out(), MAX_COMPARED)).lines())
                < SOME_LINES;
    // From any other command, a sentence or two may only say that it has run.
    boolean mayBeData =
        !shows(Sign.NO_AMOUNT)
            && (!isBrief || isAQuery() || !String.join("", own.outLines()).contains(" "));
    if (differs.withNoState()) {
      // That it fails with no state shows that it needs one, and not that it shows any of it.
      boolean mayBeOfTheState = mayBeData && (!isBrief || repeatsItsSteps());
      return (mayBeOfTheState || !differs.failsWithNoState()) ? Proof.SHOWED_DATA : Proof.NONE;
    }
    boolean ignoresWhatItNames =
        (is(CommandRole.WRITE) || (isBrief && is(CommandRole.READ)))
            && draft.named().findAny().isPresent();
    boolean lacksItsFiles =
        !is(CommandRole.READ)
            && draft.places().stream()
                .skip(draft.operands().size())
                .anyMatch(place -> !Guess.of(Slot.of(place, 0), call.command()).files().isEmpty());
    boolean isAHeading =
        is(CommandRole.LIST)
            && Words.of(String.join(" ", own.outLines())).size() == 1
            && Character.isUpperCase(own.outLines().get(0).charAt(0));
    return (mayBeData
            && !isAHeading
            && !ignoresWhatItNames
            && !lacksItsFiles
            && !(isBrief
                && draft.command().isRoot()
                && draft.operands().size() < draft.places().size())
            && !(isBrief && differs.triedTheNetworkInVain())
            && (isLong() || !shows(Sign.NO_WORK))
            && !differs.inAProject())
        ? Proof.OWN_ANSWER
        : Proof.NONE;
  }

  /** Whether stdout has a number, or a word that its files or an earlier step had. */
  private boolean repeatsItsSteps() {
    List<String> printed = Words.of(String.join(" ", own.outLines()));
    Stream<String> earlier =
        differs.tool().calls().before(call.probe()).stream()
            .flatMap(
                step ->
                    Stream.concat(
                        step.probe().args().stream(),
                        Stream.of(Printable.cut(step.out(), MAX_COMPARED))));
    Stream<String> files =
        call.probe().surroundings().files().entrySet().stream()
            .map(
                file ->
                    file.getKey()
                        + " "
                        + Printable.cut(Values.text(file.getValue()), MAX_COMPARED));
    return printed.size() == 1
        || printed.stream().anyMatch(word -> word.chars().anyMatch(Character::isDigit))
        || Stream.concat(earlier, files)
            .flatMap(text -> Words.of(text).stream())
            .anyMatch(printed::contains);
  }

  private boolean hasAnAnswer() {
    return own.kind() == RunKind.CLEAN
        && !shows(Sign.ONLY_NARRATES)
        && (isAQuery() || !habits.onlyLogs(call))
        && !(is(CommandRole.WRITE) && shows(Sign.NO_WORK))
        && (habits.printsItsOwn(call.run()) || (isLong() && is(CommandRole.READ)));
  }

  private boolean isAQuery() {
    return !is(CommandRole.SIGN_IN)
        && (is(CommandRole.READ) || Intent.answersByExitCode(call.command()));
  }

  private boolean isLong() {
    return habits.ownLines(call.diagnosis().lines().stream()) >= MANY_LINES;
  }

  private boolean is(CommandRole role) {
    return role.isPlayedBy(call.command());
  }

  private boolean shows(Sign sign) {
    return own.shows(sign);
  }

  /** Whether stdout has a word that only its files can have given it. */
  private boolean passesOnItsFiles() {
    Set<String> printed = new HashSet<>(Words.of(Printable.cut(call.run().out(), MAX_COMPARED)));
    Words.of(String.join(" ", call.probe().args())).forEach(printed::remove);
    return draft
        .values()
        .flatMap(value -> value.files().values().stream())
        .flatMap(content -> Words.of(Printable.cut(Values.text(content), MAX_COMPARED)).stream())
        .anyMatch(word -> word.length() > 1 && printed.contains(word));
  }
}
