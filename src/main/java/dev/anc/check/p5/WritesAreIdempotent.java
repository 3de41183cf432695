package dev.anc.check.p5;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.FileChange;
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
                "Runs each write scenario, and each write command that was seen to change a file, twice in the same folders. The second run must leave the files as the first one did.")
            .blindSpot("State on a server.")
            .fix(
                "Make a write state a result, not a step: if the result is already there, change nothing and say so. Where each call must add, accept an id that makes a repeat harmless."));
  }

  @Override
  Outcome judge(Behavior tool, List<TrialRun> writes) {
    Stream<Call> effective =
        writes.stream()
            .map(tool.calls()::of)
            .filter(
                write ->
                    !Effects.beyond(write.run(), tool.help()).isEmpty()
                        && (!write.isMadeUp() || CommandRole.WRITE.isPlayedBy(write.command())));
    return Survey.of(tool, effective, write -> judge(tool.run(write.probe().repeatedInPlace())))
        .outcome(
            "a second run changes no file for",
            () ->
                Outcome.unverified(
                    "no write scenario changes a file; declare one that does in .anc.toml"));
  }

  private static Judgement judge(Run repeat) {
    List<FileChange> changes = Effects.lasting(repeat);
    return changes.isEmpty()
        ? Judgement.held(repeat)
        : Fault.lacks(
            "repeats", repeat, "run a second time " + Effects.describe(changes), Repro.Show.FILES);
  }
}
