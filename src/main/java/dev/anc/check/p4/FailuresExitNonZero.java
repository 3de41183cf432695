package dev.anc.check.p4;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import java.util.Optional;
import java.util.stream.Stream;

final class FailuresExitNonZero extends ExploringCheck {
  FailuresExitNonZero() {
    super(
        Rule.must("p4-failure-exit-code", "A failure exits non-zero")
            .covers("p4-must-exit-code-mapping")
            .why(
                "An agent reads the exit code first. After a 0 it builds on work that was never done.")
            .how(
                "Calls each command with a missing file, an unknown id, no set-up, no network, and a server that answers 401 or 500. A call must not exit 0 if it says that it failed, if it only prints the one message that most commands print, or if it keeps quiet about a missing file that matters to it. Nor may it exit 0 with nothing done and no data where the call that worked needed its record or its server, whatever it prints. A good and a bad operand in one call must fail too.")
            .blindSpot(
                "A failure that is not put into English words, in a command that could not be made to work. A search with no match, a repeated delete and a warning may exit 0.")
            .fix(
                "Exit with a code other than 0 after printing this error. It is easiest to raise it, and let one handler at the entry point print it and set the code."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> calls =
        Stream.concat(
            tool.calls().declared(Scenario.Kind.READ, Scenario.Kind.WRITE), explored.conclusive());
    return Survey.of(
            tool,
            calls.filter(call -> !Intent.runsAProgram(call.command())),
            call -> judge(tool, call))
        .and(
            Survey.sampling(
                tool,
                explored.working().filter(call -> PartOfABatch.of(tool, call).isPresent()),
                call ->
                    PartOfABatch.of(tool, call).map(PartOfABatch::judge).orElse(Judgement.NOTHING)))
        .outcomeFrom(
            Progress.FAILED, "a failure exits non-zero in", () -> noSubject(explored, "failure"));
  }

  private static Judgement judge(Behavior tool, Call call) {
    Run run = call.run();
    if (!run.succeeded()) {
      return Judgement.heldIf(run.failed() && !run.diagnosis().isBadUsage(), run);
    }
    return hiddenFailure(call)
        .or(() -> IdleSuccess.of(tool, call))
        .<Judgement>map(
            what -> Fault.breaks(Fault.EXIT_0, run, "exits 0 " + what, Repro.Show.EXIT_CODE))
        .orElse(Judgement.NOTHING);
  }

  private static Optional<String> hiddenFailure(Call call) {
    Diagnosis diagnosis = call.diagnosis();
    boolean mayBeTheAnswer =
        call.aim() != Call.Aim.FAILING_SERVER
            && (Intent.searches(call.command())
                || CommandRole.DESTRUCTIVE.isPlayedBy(call.command()));
    // Without a label, the words count only where they cannot be the command's answer or its data.
    boolean saysSo =
        diagnosis.shows(Sign.LABELLED_ERROR)
            || (diagnosis.hidesAFailure()
                && !mayBeTheAnswer
                && (call.aim() != Call.Aim.DECLARED || call.run().out().isBlank())
                && (call.aim() != Call.Aim.WORK
                    || !Intent.answersByExitCode(call.command())
                    || call.run().out().isBlank()));
    if (saysSo) {
      return Optional.of(
          "after "
              + Quote.of(
                  diagnosis.message().isEmpty() ? call.run().message() : diagnosis.message()));
    }
    if (call.proof() == Proof.SHARED_COMPLAINT) {
      return Optional.of(
          "with nothing done, after the message that most commands give: "
              + Quote.of(call.run().message()));
    }
    return Optional.of(
            "with no word about the missing file, although it reads that file when it is there")
        .filter(what -> call.proof() == Proof.HID_MISSING_FILE && !mayBeTheAnswer);
  }
}
