package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.evidence.Trial;
import dev.anc.evidence.TrialRun;
import java.util.List;

final class OutputIsRepeatable extends BehavioralCheck {
  OutputIsRepeatable() {
    super(
        Rule.should("p6-deterministic", "The same read gives the same output")
            .why(
                "An agent compares outputs to see what its work has changed. A random order looks like change.")
            .how(
                "Makes each read run twice, in new folders, and compares stdout. Times, ids and a scenario's `ignore_fields` are masked; in a run that anc chose, so is every number.")
            .blindSpot("Variation too rare to show in two runs.")
            .fix(
                "Sort what comes from hash tables, directory listings and parallel work before printing it. List JSON fields that rightly vary in the scenario's `ignore_fields`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<TrialRun> reads =
        tool.trials().goodReads().stream().filter(read -> !read.run().out().isBlank()).toList();
    List<Run> again = tool.runAll(reads.stream().map(read -> read.run().probe().again()));
    for (int i = 0; i < reads.size(); i++) {
      Trial trial = reads.get(i).trial();
      if (!Sameness.holds(trial, reads.get(i).run(), again.get(i))) {
        return Outcome.fault(
            again.get(i),
            "prints something else on a second run, times and ids aside",
            Repro.Show.TWICE);
      }
    }
    if (!reads.isEmpty()) {
      return Outcome.observed("the same output twice from " + Run.commands(again));
    }
    return Outcome.unverified(
        tool.trials().goodReads().isEmpty()
            ? tool.trials().howToGetReads()
            : "no read run prints anything; declare a `read` scenario in .anc.toml that has data to print, from `files` or `env`");
  }
}
