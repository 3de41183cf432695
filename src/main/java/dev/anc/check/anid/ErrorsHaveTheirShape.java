package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.validation.Violation;
import java.util.List;
import java.util.Optional;

final class ErrorsHaveTheirShape extends ProtocolCheck {
  ErrorsHaveTheirShape() {
    super(
        Rule.must("anid-error-shape", "Errors have code, message, severity and hints")
            .why(
                "From the code and the severity an agent decides whether to retry, correct its call or give up.")
            .how(
                "Provokes bad usage and the error scenarios, with `--output-format ndjson` where there is one. Each must exit non-zero with an object on stderr that fits either of the two published forms.")
            .blindSpot("Failures that no scenario provokes.")
            .fix(
                "Print every error, the parser's too, on stderr as `{\"error_code\": \"INVALID_ARG\", \"message\": ..., \"severity\": \"fatal\", \"recovery_hints\": [...]}`, and exit non-zero."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> failures = protocol.failures();
    for (Run run : failures) {
      if (!run.failed()) {
        return Outcome.didNotFail(run);
      }
      Optional<JsonNode> error = Protocol.errorOf(run);
      if (error.isEmpty()) {
        return Outcome.fault(
            run,
            "fails with no JSON on stderr: " + Quote.of(run.message()),
            Repro.Show.STDERR_ONLY);
      }
      Optional<Violation> violation = AnidSchemas.violation("error", error.get());
      if (violation.isPresent()) {
        return Outcome.fault(
            run,
            "fails with an error that is wrong " + violation.get().describe(),
            Repro.Show.STDERR_ONLY);
      }
    }
    return failures.isEmpty()
        ? Outcome.unverified("no failure was seen; declare an `error` scenario in .anc.toml")
        : Outcome.observed("a whole error on stderr from " + Run.commands(failures));
  }
}
