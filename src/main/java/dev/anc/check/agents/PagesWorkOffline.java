package dev.anc.check.agents;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Isolation;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.stream.Stream;

final class PagesWorkOffline extends GuideCheck {
  PagesWorkOffline() {
    super(
        Rule.should("agents-offline", "Pages print with no network and an empty home")
            .why("The guide is what an agent reads before anything is set up.")
            .how(
                "Prints each page with an empty home, none of the config's variables and, in the sandbox, no network.")
            .blindSpot("Pages that are read from files beside the tool.")
            .fix(
                "Build the pages into the tool, and print them before config, credentials or the network are touched."));
  }

  @Override
  Outcome judge(Behavior tool, Guide guide) {
    List<Probe> probes =
        Stream.concat(
                Stream.of(Probe.of(Guide.COMMAND)),
                guide.topics().stream().map(topic -> Probe.of(Guide.COMMAND, topic)))
            .toList();
    int printed = 0;
    for (Probe probe : probes) {
      Run run = tool.runUnconfigured(probe);
      if (!run.succeeded() && (tool.run(probe).succeeded() || Symptoms.wantsSetUp(run))) {
        return Outcome.fault(run, "needs set-up: it " + run.outcome(), Repro.Show.EXIT_CODE);
      }
      printed += run.succeeded() ? 1 : 0;
    }
    if (printed == 0) {
      return Outcome.unverified(NO_PAGE);
    }
    return tool.sandboxed()
        ? Outcome.observed(
            "an empty home and no network are enough for " + Quote.count(printed, "page"))
        : Outcome.unverified(
            "an empty home is enough, but the network was not cut; "
                + Isolation.HOW_TO_GET_A_SANDBOX);
  }
}
