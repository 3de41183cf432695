package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;

final class ErrorsHaveHints extends ProtocolCheck {
  ErrorsHaveHints() {
    super(
        Rule.should("anid-error-hints", "Errors have a recovery hint")
            .why("The hint is the agent's next call.")
            .how(
                "Each JSON error that was provoked must have at least one entry in `recovery_hints`.")
            .blindSpot("Whether the hint helps.")
            .fix("Give every error a hint that says what to change or to run."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> errors =
        protocol.failures().stream().filter(run -> Protocol.errorOf(run).isPresent()).toList();
    for (Run run : errors) {
      if (Protocol.errorOf(run).orElseThrow().path("recovery_hints").isEmpty()) {
        return Outcome.fault(run, "fails with no recovery hint", Repro.Show.STDERR_ONLY);
      }
    }
    return errors.isEmpty()
        ? Outcome.unverified("no JSON error was seen; see anid-error-shape")
        : Outcome.observed("a hint in the error of " + Run.commands(errors));
  }
}
