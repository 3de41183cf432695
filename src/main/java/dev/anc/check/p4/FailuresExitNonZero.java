package dev.anc.check.p4;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Complaints;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Manner;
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
                "Calls each command with a missing file, an unknown id, no set-up, no network, and a server that answers 401 or 500. A call that says that it failed must not exit 0.")
            .blindSpot(
                "A failure that is not put into words, or not in English. A search with no match, a repeated delete and a warning may exit 0.")
            .fix(
                "Exit with a code other than 0 after printing this error. It is easiest to raise it, and let one handler at the entry point print it and set the code."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> calls =
        Stream.concat(tool.declared(Scenario.Kind.READ, Scenario.Kind.WRITE), explored.telling());
    return Survey.of(
            tool,
            calls.filter(call -> !Manner.runsAProgram(call.command())),
            FailuresExitNonZero::judge)
        .outcomeAtWork("a failure exits non-zero in", () -> noSubject(explored, "failure"));
  }

  private static Judgement judge(Call call) {
    Run run = call.run();
    if (!run.succeeded()) {
      return Judgement.heldIf(run.failed() && !Complaints.isBadUsage(run), run);
    }
    return Complaints.plainError(run)
        .or(() -> unlabelled(call))
        .<Judgement>map(
            line ->
                Fault.breaks(
                    "exit-0", run, "exits 0 after " + Quote.of(line), Repro.Show.EXIT_CODE))
        .orElse(Judgement.NOTHING);
  }

  /** Without a label, the words count only where they cannot be the command's answer. */
  private static Optional<String> unlabelled(Call call) {
    Command command = call.command();
    Run run = call.run();
    boolean mayBeTheAnswer =
        call.aim() != Call.Aim.FAILING_SERVER
            && (Manner.searches(command) || CommandRole.DESTRUCTIVE.isPlayedBy(command));
    boolean oughtToFail =
        call.aim() == Call.Aim.MISSING_INPUT || call.aim() == Call.Aim.FAILING_SERVER;
    boolean didNothing = run.out().isBlank() && Effects.lasting(run).isEmpty();
    return Complaints.briefFailure(run)
        .filter(
            line ->
                !mayBeTheAnswer
                    && (didNothing
                        || (oughtToFail && (run.out().isBlank() || run.out().contains(line)))));
  }
}
