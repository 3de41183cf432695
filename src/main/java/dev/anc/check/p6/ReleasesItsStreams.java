package dev.anc.check.p6;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Surroundings;
import java.util.stream.Stream;

final class ReleasesItsStreams extends ExploringCheck {
  ReleasesItsStreams() {
    super(
        Rule.should("p6-streams-released", "No child keeps the output open")
            .why(
                "A harness reads until stdout and stderr close. A helper that holds them makes a finished call hang.")
            .how(
                "After each call has exited, looks for a process that still has its stdout or stderr, and gives that a moment to let go.")
            .blindSpot("Commands that run the user's own program.")
            .fix(
                "Start a process that outlives the command with its stdin, stdout and stderr on /dev/null or on a log file."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> calls =
        Stream.concat(
            Stream.of(tool.help(), tool.version()).map(tool.calls()::of),
            explored.calls().stream().filter(call -> !Intent.runsAProgram(call.command())));
    return Survey.of(
            tool, calls.filter(call -> !call.run().stopped()), call -> judge(tool, call.run()))
        .outcomeFrom(
            Progress.ENDED,
            "the streams close with",
            () -> Outcome.unverified("no run ended; see p3-help"));
  }

  private static Judgement judge(Behavior tool, Run run) {
    return run.seen().traces().heldStreams()
            && tool.run(run.probe().with(Surroundings.Trait.AWAITS_CHILDREN))
                .seen()
                .traces()
                .heldStreams()
        ? Fault.breaks(
            "held", run, "exits, and a child of it keeps stdout or stderr open", Repro.Show.OUTPUT)
        : Judgement.held(run);
  }
}
