package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Json;
import java.util.List;

final class SuccessIsOneValue extends BehavioralCheck {
  SuccessIsOneValue() {
    super(
        Rule.must("subprocess-success-json", "Success is one JSON value on stdout")
            .why("The caller passes all of stdout to a JSON parser, with no option to remember.")
            .how(
                "Each call that reads or writes, and exits 0, must print exactly one JSON value. Help is exempt.")
            .blindSpot("Commands that no scenario reaches.")
            .fix(
                "On success print one JSON value and nothing else on stdout, also when there is nothing to report."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs =
        tool.trials().work().stream()
            .filter(
                work -> !work.trial().isDocumentation() && !work.run().seen().stdout().truncated())
            .map(TrialRun::run)
            .toList();
    for (Run run : runs) {
      if (Json.parse(run.out()).isEmpty()) {
        return Outcome.fault(
            run,
            run.out().isBlank()
                ? "prints nothing on stdout"
                : "does not print exactly one JSON value: " + Quote.of(run.out()),
            Repro.Show.STDOUT_ONLY);
      }
    }
    return runs.isEmpty()
        ? Outcome.unverified(tool.trials().howToGetReads())
        : Outcome.observed("one JSON value from " + Run.commands(runs));
  }
}
