package dev.anc.explore;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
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
import java.util.function.Predicate;

/**
 * Finds out whether a call that exited 0 did its work, by comparing it with the same call with less
 * to work on. No wording decides that.
 */
record Controls(Behavior tool, SharedHabits habits) {
  /** A command that is named as a write, and prints this much, has printing as its work. */
  private static final int SOME_LINES = 3;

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
    if (changedFiles(run) && !savedAnEmptyAnswer(call)) {
      return lackedInput(draft, call) ? Proof.LACKED_INPUT : Proof.CHANGED_FILES;
    }
    if (!call.completed()) {
      return Proof.NONE;
    }
    boolean writes = CommandRole.WRITE.isPlayedBy(call.command());
    boolean hasAnAnswer =
        diagnosis.kind() == RunKind.CLEAN
            && (!writes || !diagnosis.shows(Sign.NO_WORK))
            && habits.printsItsOwn(run);
    if (!run.ownRequests().isEmpty()) {
      return ofAClient(draft, run, writes, hasAnAnswer);
    }
    // Saying nothing, or that there is nothing, is work only for a command that checks something.
    if (!hasAnAnswer && (writes || !Intent.answersByExitCode(call.command()))) {
      boolean onlyLogs = !writes && diagnosis.kind() == RunKind.CLEAN && !run.err().isBlank();
      return onlyLogs && dependsOnItsState(draft, run) ? Proof.SHOWED_DATA : Proof.NONE;
    }
    if (!draft.input().isEmpty() && differs(run, run.probe().withStdin(Probe.Stdin.NULL))) {
      return Proof.SHOWED_DATA;
    }
    if (draft.named().anyMatch(value -> matters(draft, value, run))) {
      return Proof.ANSWER_DIFFERS;
    }
    return hasAnAnswer ? ofAnAnswer(draft, call, writes) : Proof.NONE;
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

  private boolean savedAnEmptyAnswer(Call call) {
    Run run = call.run();
    return call.gotMadeUpAnswers()
        && !(run.probe().backend() instanceof Backend.MadeUpRecord)
        && !Stage.of(call.command()).buildsState()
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
    return !differsWith.test("record") && differsWith.test("500")
        ? Proof.ANSWER_DIFFERS
        : Proof.NONE;
  }

  private boolean dependsOnItsState(Draft draft, Run run) {
    return !draft.context().isEmpty() && differs(run, draft.in(draft.context().emptied()).probe());
  }

  /** It printed something that does not depend on what it names. */
  private Proof ofAnAnswer(Draft draft, Call call, boolean writes) {
    Run run = call.run();
    Run waiting = tool.run(run.probe().withStdin(Probe.Stdin.OPEN_PIPE));
    if (waiting.seen().ending() == Observation.Ending.WAITED_FOR_INPUT) {
      if (waiting.diagnosis().question().isPresent()) {
        return Proof.ASKS;
      }
      if (call.mayReadStdin()) {
        return habits.printsItsOwn(waiting) ? Proof.WAITS : Proof.LACKED_INPUT;
      }
    }
    boolean isLong = call.diagnosis().lines().size() >= SOME_LINES;
    if (writes && !isLong) {
      return Proof.NONE;
    }
    if (dependsOnItsState(draft, run)) {
      return Proof.SHOWED_DATA;
    }
    boolean ignoresWhatItNames =
        draft
            .named()
            .anyMatch(value -> CommandRole.READ.isPlayedBy(call.command()) || value.isAFile());
    return (ignoresWhatItNames && !isLong) || call.diagnosis().shows(Sign.ENDS_IN_ZERO)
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
        || (value.isAFile() && differs(run, draft.replacing(value, value.damaged()).probe()));
  }

  private boolean differs(Run run, Probe control) {
    return !Sameness.isSameAnswer(run, tool.run(control));
  }
}
