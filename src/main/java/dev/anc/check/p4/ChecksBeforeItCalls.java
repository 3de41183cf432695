package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.NetworkUse;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Backend;
import dev.anc.target.Scenario;
import java.util.List;

final class ChecksBeforeItCalls extends BehavioralCheck {
  ChecksBeforeItCalls() {
    super(
        Rule.should("p4-gating-before-network", "Checks config before any request")
            .covers("p4-should-gating-before-network")
            .why(
                "A local error is immediate and exact. The same mistake reported by a server is slow, vague and may cost quota.")
            .how(
                "In each error scenario whose backend is `ok`, the fault must be a local one, so no request may reach the backend.")
            .blindSpot("Requests to other addresses than the backend's.")
            .fix(
                "Validate arguments, config and credentials before the client is created, and fail with an error that names what is missing."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs =
        tool.trials().runs(Scenario.Kind.ERROR).stream()
            .map(TrialRun::run)
            .filter(
                run ->
                    Backend.named("ok").equals(run.probe().backend()) && run.probe().namesBackend())
            .toList();
    for (Run run : runs) {
      if (!run.seen().requests().isEmpty()) {
        return Outcome.fault(
            run,
            "sends "
                + Effects.describe(run.seen().requests().get(0))
                + " before it finds the error",
            Repro.Show.EXIT_CODE);
      }
    }
    List<Run> failed = runs.stream().filter(Run::failed).toList();
    if (!failed.isEmpty()) {
      return Outcome.observed("no request before the failure of " + Run.commands(failed));
    }
    return NetworkUse.sign(tool).isPresent()
        ? Outcome.unverified(
            "declare an `error` scenario with `backend = \"ok\"`, its URL passed as `{backend}`, and a missing credential in .anc.toml")
        : Outcome.notApplicable("nothing shows that it uses the network");
  }
}
