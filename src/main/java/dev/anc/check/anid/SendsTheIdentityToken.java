package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import java.util.Optional;

final class SendsTheIdentityToken extends ProtocolCheck {
  SendsTheIdentityToken() {
    super(
        Rule.must("anid-identity-token", "AGENT_IDENTITY_TOKEN is sent and never printed")
            .why(
                "The runtime gives each agent its identity through this variable, so no tool needs a sign-in of its own.")
            .how(
                "Puts a marker in AGENT_IDENTITY_TOKEN. Each scenario's requests must bring it to the backend as a bearer token, and no output may show it.")
            .blindSpot("Requests to other servers.")
            .fix(
                "Send `Authorization: Bearer $AGENT_IDENTITY_TOKEN` with each request, and keep the token out of logs and errors."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    MarkedRuns marked = MarkedRuns.of(tool, protocol, "AGENT_IDENTITY_TOKEN", Secrets.MARKER);
    Optional<Run> printing = marked.printingIt();
    if (printing.isPresent()) {
      return Outcome.fault(printing.get(), "prints the token", Repro.Show.OUTPUT);
    }
    for (Run run : marked.calling()) {
      if (run.seen().requests().stream()
          .noneMatch(
              request ->
                  request
                      .headers()
                      .getOrDefault("authorization", "")
                      .equalsIgnoreCase("Bearer " + marked.marker()))) {
        return Outcome.fault(run, "does not send the token as a bearer token", Repro.Show.OUTPUT);
      }
    }
    return marked.calling().isEmpty()
        ? Outcome.unverified(
            "the token is in no output, and no request was seen; declare a scenario with a `backend` in .anc.toml")
        : Outcome.observed(
            "the token is in no output, and reaches the backend from "
                + Run.commands(marked.calling()));
  }
}
