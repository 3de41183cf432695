package dev.anc.explore;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.RunKind;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Proof;

/**
 * Finds out whether a call that exited 0 did its work, by comparing it with the same call with less
 * to work on. What a run says can speak against that, but never for it.
 */
record Controls(Behavior tool, SharedHabits habits) {
  Call assessed(Draft draft, Call call) {
    try {
      Call marked = habits.marked(call);
      return marked.proof().isOfFailure() ? marked : habits.marked(call.with(proof(draft, call)));
    } catch (MissingEvidence cutOff) {
      return call;
    }
  }

  /**
   * Its best call, judged anew if its files or some of its lines have turned out to be everyone's.
   */
  Call reassessed(Solution solution) {
    Call call = solution.best();
    boolean isInDoubt =
        call.proof() == Proof.CHANGED_FILES
            ? habits.ownChanges(call.run()).isEmpty()
            : call.worked()
                && (habits.onlyLogs(call)
                    || call.diagnosis().lines().stream().anyMatch(habits::isAGreeting));
    return isInDoubt ? assessed(solution.draft(), call) : habits.marked(call);
  }

  private Proof proof(Draft draft, Call call) {
    Diagnosis diagnosis = habits.own(call);
    Contrast contrast = new Contrast(tool, draft, call);
    if (!call.run().succeeded()
        || diagnosis.hidesAFailure()
        || diagnosis.kind() == RunKind.CRASHED
        || diagnosis.shows(Sign.PARTLY_FAILED)
        || (diagnosis.shows(Sign.COMPLAINS) && !Intent.findsFault(call.command()))
        || contrast.onlyShowsTheVersion()
        || contrast.warnsOfItsInput()) {
      return Proof.NONE;
    }
    Proof proof =
        new FileControls(tool, habits, draft, call)
            .proof()
            .orElseGet(
                () ->
                    call.completed()
                        ? new AnswerControls(contrast, habits, draft, call, diagnosis).proof()
                        : Proof.NONE);
    if (proof.isOfWork() && contrast.answersOtherwiseWithAServer()) {
      return Proof.NONE;
    }
    return proof.isOfWork() && contrast.isAnIdleShell() ? Proof.WAITS : proof;
  }
}
