package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.evidence.Trial;
import java.util.stream.Stream;

final class OutputIsRepeatable extends BehavioralCheck {
  OutputIsRepeatable() {
    super(
        Rule.should("p6-deterministic", "The same read gives the same output")
            .why(
                "An agent compares outputs to see what its work has changed. A random order looks like change.")
            .how(
                "Makes each read-only call twice, in new folders, and compares stdout. Times, ids and a scenario's `ignore_fields` are masked; in a run that anc chose, so is every number.")
            .blindSpot("Variation too rare to show in two runs.")
            .fix(
                "Sort what comes from hash tables, directory listings and parallel work before printing it. List JSON fields that rightly vary in the scenario's `ignore_fields`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    // A command that is not named as a read may be there to make something new each time.
    Stream<Call> reads =
        tool.calls()
            .reads()
            .filter(
                read ->
                    read.run().succeeded()
                        && !read.run().out().isBlank()
                        && !read.command().name().equals("version")
                        && (!read.isMadeUp() || CommandRole.READ.isPlayedBy(read.command())));
    return Survey.of(tool, reads, read -> judge(tool, read))
        .outcome("the same output twice from", () -> untried(tool));
  }

  private static Judgement judge(Behavior tool, Call read) {
    Run again = tool.run(read.probe().again());
    Trial trial = tool.trials().of(read);
    if (Sameness.holds(trial, read.run(), again)) {
      return Judgement.held(again);
    }
    // Where an output comes back, the two runs of a baseline may well have been alike.
    Run third = tool.run(again.probe().again());
    return Fault.lacks(
            "varies",
            again,
            "prints something else on a second run, times and ids aside",
            Repro.Show.TWICE)
        .byChance(Sameness.holds(trial, read.run(), third) || Sameness.holds(trial, again, third));
  }

  private static Outcome untried(Behavior tool) {
    return Outcome.unverified(
        tool.trials().goodReads().isEmpty()
            ? tool.trials().howToGetReads()
            : "no command that is named or declared as a read prints anything; declare a `read` scenario in .anc.toml that has data to print, from `files` or `env`");
  }
}
