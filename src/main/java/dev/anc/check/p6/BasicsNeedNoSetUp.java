package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Completions;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.List;

final class BasicsNeedNoSetUp extends BehavioralCheck {

  BasicsNeedNoSetUp() {
    super(
        Rule.should("p6-tier-gating", "Help, version and completions need no set-up")
            .covers("p6-should-tier-gating")
            .why(
                "An agent learns how to set a tool up from its help, so help must work before that.")
            .how(
                "Runs help, version and completions with an empty home, none of the config's variables and, in the sandbox, no network. None may fail for want of these.")
            .blindSpot("Config in system folders, which stay readable.")
            .fix(
                "Handle help, version and completions first. Load config and credentials, and use the network, only in the commands that need them."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Probe> basics = new ArrayList<>(List.of(Probe.of("--help"), Probe.of("--version")));
    if (tool.asHelp(tool.topPageRun(), List.of()).isHelp()) {
      List<Run> attempts =
          Completions.offeredBy(tool.commands())
              .map(offered -> offered.attempts(tool))
              .orElse(List.of());
      attempts.stream()
          .filter(Completions::isScript)
          .findFirst()
          .or(() -> attempts.stream().findFirst())
          .ifPresent(run -> basics.add(Probe.of(run.probe().args())));
    }
    List<Run> working = new ArrayList<>();
    for (Probe probe : basics) {
      Run run = tool.runUnconfigured(probe);
      if (run.succeeded()) {
        working.add(run);
      } else if (tool.run(probe).succeeded()
          || (Symptoms.wantsSetUp(run) && !tool.asHelp(run, List.of()).isHelp())) {
        return Outcome.fault(run, "needs set-up: it " + run.outcome(), Repro.Show.EXIT_CODE);
      }
    }
    if (working.isEmpty()) {
      return Outcome.unverified("neither `--help` nor `--version` succeeds; see p3-help");
    }
    return tool.sandboxed()
        ? Outcome.observed("an empty home and no network are enough for " + Run.commands(working))
        : Outcome.unverified(
            "an empty home is enough, but the network was not cut; install bubblewrap on Linux");
  }
}
