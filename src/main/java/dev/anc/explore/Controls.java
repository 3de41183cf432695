package dev.anc.explore;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Backend;
import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
import dev.anc.text.Content;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds out whether a call that exited 0 did its work, by comparing it with the same call with less
 * to work on. No wording decides that.
 */
record Controls(Behavior tool, SharedHabits habits) {
  private static final int SOME_LINES = 3;

  /** So much is no message about the work, but the work itself. */
  private static final int MANY_LINES = 8;

  private static final int MAX_COMPARED = 20_000;

  Call assessed(Draft draft, Call call) {
    try {
      Call marked = habits.marked(call);
      return marked.proof().isOfFailure() ? marked : habits.marked(call.with(proof(draft, call)));
    } catch (MissingEvidence cutOff) {
      return call;
    }
  }

  private Proof proof(Draft draft, Call call) {
    Run run = call.run();
    Diagnosis diagnosis = call.diagnosis();
    if (!run.succeeded() || diagnosis.hidesAFailure() || diagnosis.kind() == RunKind.CRASHED) {
      return Proof.NONE;
    }
    if (diagnosis.shows(Sign.WARNS)
        && draft.values().anyMatch(Value::isOfNoFormat)
        && warnsOfItsInput(draft, run)) {
      return Proof.NONE;
    }
    if (changedFiles(run) && !savedAnEmptyAnswer(call) && !onlyMovedIn(call)) {
      return lackedInput(draft, call) ? Proof.LACKED_INPUT : Proof.CHANGED_FILES;
    }
    if (!call.completed()) {
      return Proof.NONE;
    }
    boolean writes = CommandRole.WRITE.isPlayedBy(call.command());
    boolean hasAnAnswer =
        diagnosis.kind() == RunKind.CLEAN
            && (!writes || !diagnosis.shows(Sign.NO_WORK))
            && (habits.printsItsOwn(run)
                || (isLong(call) && CommandRole.READ.isPlayedBy(call.command())));
    if (!run.ownRequests().isEmpty()) {
      return ofAClient(draft, run, writes, hasAnAnswer);
    }
    // Saying nothing, or that there is nothing, is work only for a command that checks something.
    if (!hasAnAnswer && (writes || !Intent.answersByExitCode(call.command()))) {
      return Proof.NONE;
    }
    if (!draft.input().isEmpty() && differs(run, run.probe().withStdin(Probe.Stdin.NULL))) {
      return Proof.SHOWED_DATA;
    }
    // A write that changes nothing may have printing as its work.
    if (writes && !isLong(call) && !passesOnItsFiles(draft, run)) {
      return waits(call).orElse(Proof.NONE);
    }
    boolean isAQuery =
        CommandRole.READ.isPlayedBy(call.command()) || Intent.answersByExitCode(call.command());
    if (diagnosis.shows(Sign.NO_WORK)
        && !isAQuery
        && !isLong(call)
        && !passesOnItsFiles(draft, run)) {
      return waits(call).orElse(Proof.NONE);
    }
    // That a file must be there does not show that it is read.
    boolean lists = hasAnAnswer && CommandRole.LIST.isPlayedBy(call.command());
    if (draft
        .named()
        .anyMatch(
            value ->
                (lists || value.files().isEmpty())
                    ? matters(draft, value, run)
                    : readsIt(draft, value, run))) {
      return Proof.ANSWER_DIFFERS;
    }
    if (draft.named().anyMatch(value -> !value.files().isEmpty())) {
      return waits(call).orElse(Proof.NONE);
    }
    return hasAnAnswer ? waits(call).orElseGet(() -> ofAnAnswer(draft, call)) : Proof.NONE;
  }

  private static boolean isLong(Call call) {
    return call.diagnosis().lines().size() >= MANY_LINES;
  }

  /** Whether stdout has a word that only its files can have given it. */
  private static boolean passesOnItsFiles(Draft draft, Run run) {
    Set<String> printed = new HashSet<>(Words.of(Printable.cut(run.out(), MAX_COMPARED)));
    Words.of(String.join(" ", run.probe().args())).forEach(printed::remove);
    return draft
        .values()
        .flatMap(value -> value.files().values().stream())
        .map(Values::text)
        .flatMap(text -> Words.of(Printable.cut(text, MAX_COMPARED)).stream())
        .anyMatch(word -> word.length() > 1 && printed.contains(word));
  }

  /** The warning is gone when the file is empty, so the tool could not read what was in it. */
  private boolean warnsOfItsInput(Draft draft, Run run) {
    Draft emptied = draft;
    for (Value file : draft.values().filter(Value::isOfNoFormat).toList()) {
      emptied = emptied.replacing(file, Value.file(file.word(), Content.of("")));
    }
    Run other = tool.run(emptied.probe());
    return other.exitCode() == run.exitCode() && !other.diagnosis().shows(Sign.WARNS);
  }

  /** A file that every command makes counts only if this one changes it when it is there. */
  private boolean changedFiles(Run run) {
    return !habits.ownChanges(run).isEmpty()
        || habits
            .otherMaker(run)
            .map(maker -> tool.run(run.probe().after(maker.probe())))
            .filter(second -> second.succeeded() && !habits.ownChanges(second).isEmpty())
            .isPresent();
  }

  /** It made the tool's files in the home, and leaves them alone once they are there. */
  private boolean onlyMovedIn(Call call) {
    Run run = call.run();
    if (Stage.of(call.command()).buildsState()
        || CommandRole.WRITE.isPlayedBy(call.command())
        || !run.ownRequests().isEmpty()
        || habits.ownChanges(run).stream()
            .anyMatch(
                change ->
                    change.area() != FileChange.Area.HOME
                        || change.kind() != FileChange.Kind.CREATED)) {
      return false;
    }
    Run second = tool.run(run.probe().repeatedInPlace());
    return !habits.ownChanges(run).isEmpty()
        && second.succeeded()
        && habits.ownChanges(second).isEmpty()
        && !Sameness.isSameAnswer(run, second)
        && !second.diagnosis().shows(Sign.NO_WORK);
  }

  private boolean savedAnEmptyAnswer(Call call) {
    Run run = call.run();
    return call.gotMadeUpAnswers()
        && !(run.probe().backend() instanceof Backend.MadeUpRecord)
        && run.ownRequests().stream().noneMatch(Request::mutates)
        && habits.ownChanges(run).stream()
            .anyMatch(change -> change.area() == FileChange.Area.WORK);
  }

  /** A filter makes its output file also where there is nothing to put into it. */
  private boolean lackedInput(Draft draft, Call call) {
    boolean leftAnOperandOut = draft.operands().size() < draft.places().size();
    if (!draft.input().isEmpty() || !(leftAnOperandOut || Intent.speaksOfStdin(call.command()))) {
      return false;
    }
    Run waiting = tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE));
    return waiting.seen().ending() == Observation.Ending.WAITED_FOR_INPUT
        && waiting.text().isBlank();
  }

  /** An empty answer is nothing to work on, unless the command only wants to hear a yes. */
  private Proof ofAClient(Draft draft, Run run, boolean writes, boolean hasAnAnswer) {
    boolean sends = run.ownRequests().stream().anyMatch(Request::mutates);
    if (run.ownRequests().stream().anyMatch(Activity::changesSomething) || (writes && sends)) {
      return Proof.CHANGED_SERVER;
    }
    if (writes || !hasAnAnswer) {
      return Proof.NONE;
    }
    Predicate<String> differsWith =
        server -> differs(run, draft.in(draft.context().withServer(Backend.named(server))).probe());
    if (run.probe().backend() instanceof Backend.MadeUpRecord record) {
      return differsWith.test(record.inAList() ? "list" : "ok") ? Proof.SHOWED_DATA : Proof.NONE;
    }
    return draft.named().findAny().isEmpty()
            && !differsWith.test("record")
            && differsWith.test("500")
        ? Proof.ANSWER_DIFFERS
        : Proof.NONE;
  }

  /** What it turns out to wait for when stdin stays open. */
  private Optional<Proof> waits(Call call) {
    Run waiting = tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE));
    if (waiting.seen().ending() != Observation.Ending.WAITED_FOR_INPUT) {
      return Optional.empty();
    }
    if (waiting.diagnosis().question().isPresent()) {
      return Optional.of(Proof.ASKS);
    }
    return Optional.of(habits.printsItsOwn(waiting) ? Proof.WAITS : Proof.LACKED_INPUT)
        .filter(proof -> call.mayReadStdin());
  }

  /** It printed something that does not depend on what it names. */
  private Proof ofAnAnswer(Draft draft, Call call) {
    boolean isBrief = call.diagnosis().lines().size() < SOME_LINES;
    Command command = call.command();
    // From any other command, a sentence or two may only say that it has run.
    boolean mayBeData =
        !isBrief
            || CommandRole.READ.isPlayedBy(command)
            || Intent.answersByExitCode(command)
            || !call.run().out().strip().contains(" ");
    Probe onNothing = draft.in(draft.context().emptied()).probe();
    if (!draft.context().isEmpty() && differs(call.run(), onNothing)) {
      boolean onlyNeedsIt = tool.run(onNothing).failed();
      return !onlyNeedsIt || (mayBeData && !call.diagnosis().shows(Sign.ENDS_IN_ZERO))
          ? Proof.SHOWED_DATA
          : Proof.NONE;
    }
    boolean ignoresWhatItNames =
        draft.named().findAny().isPresent() && CommandRole.READ.isPlayedBy(command);
    boolean hasNothing =
        call.diagnosis().shows(Sign.ENDS_IN_ZERO)
            || (call.diagnosis().shows(Sign.NO_WORK) && !isLong(call));
    return (ignoresWhatItNames && isBrief) || hasNothing || !mayBeData
        ? Proof.NONE
        : Proof.OWN_ANSWER;
  }

  /** Whether the answer is another one when this is absent or, for a file, damaged. */
  boolean matters(Draft draft, Value value, Run run) {
    Value absent = value.absent();
    Run without = tool.run(draft.replacing(value, absent).probe());
    return without.exitCode() != run.exitCode()
        || !Sameness.answer(without)
            .replace(absent.word(), value.word())
            .equals(Sameness.answer(run))
        || (value.isAFile() && readsIt(draft, value, run));
  }

  private boolean readsIt(Draft draft, Value file, Run run) {
    // A file that an earlier step was given is in the state, and stays as it is.
    boolean isTaken =
        tool.calls().before(run.probe()).stream()
            .anyMatch(
                step ->
                    !Collections.disjoint(
                        step.probe().surroundings().files().keySet(), file.files().keySet()));
    Value damaged = file.damaged(isTaken ? "x" : "");
    Probe control = draft.replacing(file, damaged).probe();
    return differs(run, control)
        && !Sameness.answer(tool.run(control))
            .replace(damaged.word(), file.word())
            .equals(Sameness.answer(run));
  }

  private boolean differs(Run run, Probe control) {
    Run other = tool.run(control);
    if (Sameness.isSameAnswer(run, other) || run.exitCode() != other.exitCode()) {
      return run.exitCode() != other.exitCode();
    }
    // A line that differs between two runs of the call itself tells nothing.
    List<String> lines = Sameness.answer(run).lines().toList();
    List<String> again = Sameness.answer(tool.run(run.probe().again())).lines().toList();
    List<String> others = Sameness.answer(other).lines().toList();
    return lines.size() != others.size()
        || IntStream.range(0, Math.min(lines.size(), again.size()))
            .anyMatch(
                i -> lines.get(i).equals(again.get(i)) && !lines.get(i).equals(others.get(i)));
  }
}
