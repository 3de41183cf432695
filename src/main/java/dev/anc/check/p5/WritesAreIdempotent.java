package dev.anc.check.p5;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import java.util.List;
import java.util.stream.Stream;

final class WritesAreIdempotent extends WriteCheck {
  WritesAreIdempotent() {
    super(
        Rule.should("p5-idempotent", "Repeating a write changes nothing more")
            .covers("p5-should-idempotency")
            .why(
                "After a timeout an agent cannot know whether its call took effect, so it calls again.")
            .how(
                "Runs each write scenario twice in the same folders. The second run must leave the files as the first one did.")
            .blindSpot("State on a server.")
            .fix(
                "Make a write state a result, not a step: if the result is already there, change nothing and say so. Where each call must add, accept an id that makes a repeat harmless."));
  }

  @Override
  Outcome judge(Behavior tool, List<TrialRun> writes) {
    Stream<Run> effective =
        writes.stream()
            .map(TrialRun::run)
            .filter(run -> !Effects.beyond(run, tool.help()).isEmpty());
    List<Run> repeats = tool.runAll(effective.map(run -> run.probe().repeatedInPlace()));
    for (Run repeat : repeats) {
      if (!Effects.lasting(repeat).isEmpty()) {
        return Outcome.fault(
            repeat,
            "run a second time " + Effects.describe(Effects.lasting(repeat)),
            Repro.Show.FILES);
      }
    }
    return repeats.isEmpty()
        ? Outcome.unverified("no write scenario changes a file; declare one that does in .anc.toml")
        : Outcome.observed("a second run changes no file for " + Run.commands(repeats));
  }
}
