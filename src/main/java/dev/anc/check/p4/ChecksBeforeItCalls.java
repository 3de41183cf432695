package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Effects;
import dev.anc.evidence.NetworkUse;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.target.Scenario;
import java.util.stream.Stream;

final class ChecksBeforeItCalls extends BehavioralCheck {
  ChecksBeforeItCalls() {
    super(
        Rule.should("p4-gating-before-network", "Checks config before any request")
            .covers("p4-should-gating-before-network")
            .why(
                "A local error is immediate and exact. The same mistake reported by a server is slow, vague and may cost quota.")
            .how(
                "If an error scenario fails although its backend is `ok`, the tool could have found the mistake by itself. So it may send no request.")
            .blindSpot("Requests to other addresses than the backend's.")
            .fix(
                "Validate arguments, config and credentials before the client is created, and fail with an error that names what is missing."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Call> calls =
        tool.calls()
            .declared(Scenario.Kind.ERROR)
            .filter(
                call ->
                    Backend.named("ok").equals(call.probe().backend())
                        && call.probe().namesBackend());
    return Survey.of(tool, calls, call -> requestsOf(call.run()))
        .outcome(
            "no request before the failure of",
            () ->
                NetworkUse.sign(tool).isPresent()
                    ? Outcome.unverified(
                        "declare an `error` scenario with `backend = \"ok\"`, its URL passed as `{backend}`, and a missing credential in .anc.toml")
                    : Outcome.noNetworkUse(tool));
  }

  private static Judgement requestsOf(Run run) {
    return run.seen().requests().isEmpty()
        ? Judgement.heldIf(run.failed(), run)
        : Fault.lacks(
            Fault.MISSED,
            run,
            "sends "
                + Effects.describe(run.seen().requests().get(0))
                + " before it finds the error",
            Repro.Show.EXIT_CODE);
  }
}
