package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.evidence.TrialRun;
import java.util.List;

final class IsStateless extends ProtocolCheck {
  IsStateless() {
    super(
        Rule.must("anid-stateless", "A read gives the same result in a new home")
            .why(
                "A runtime may run each call in a new place, and expects the arguments alone to decide the answer.")
            .how(
                "Makes each NDJSON read-only call in two new homes and compares the records. Times, ids and a scenario's `ignore_fields` are masked.")
            .blindSpot("State that only a longer history builds up.")
            .fix(
                "Let the result depend on arguments, variables and input alone. List fields that rightly vary in the scenario's `ignore_fields`."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<TrialRun> reads =
        protocol.ndjsonReads().stream()
            .filter(read -> read.run().succeeded() && !read.run().out().isBlank())
            .toList();
    for (TrialRun read : reads) {
      Run again = tool.run(read.run().probe().again());
      if (!Sameness.holds(read.trial(), read.run(), again)) {
        return Outcome.fault(again, "gives another result in a second new home", Repro.Show.TWICE);
      }
    }
    return reads.isEmpty()
        ? Outcome.unverified(tool.trials().howToGetReads())
        : Outcome.observed(
            "the same result in two homes from "
                + Run.commands(reads.stream().map(TrialRun::run).toList()));
  }
}
