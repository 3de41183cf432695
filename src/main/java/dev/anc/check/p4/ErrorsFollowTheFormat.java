package dev.anc.check.p4;

import dev.anc.check.JsonCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;

final class ErrorsFollowTheFormat extends JsonCheck {
  ErrorsFollowTheFormat() {
    super(
        Rule.should("p4-json-error-output", "Errors follow the output format")
            .covers("p4-should-json-error-output")
            .why("An agent that asked for JSON hands all output to a JSON parser.")
            .how(
                "Provokes bad usage and the error scenarios in JSON mode. The error must be JSON, of any shape and on either stream.")
            .blindSpot("Failures that no scenario provokes.")
            .fix(
                "Send all errors, the parser's too, through one function that prints `{\"error\": CLASS, \"message\": TEXT}` on stderr in JSON mode. The fix of p2-json-errors covers this."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    List<Run> failures = json.failures();
    for (Run run : failures) {
      if (JsonRuns.valuesIn(run.err()).isEmpty() && JsonRuns.valuesIn(run.out()).isEmpty()) {
        return Outcome.fault(
            run,
            run.text().isBlank()
                ? "fails with no message"
                : "fails in plain text: " + Symptoms.complaint(run.message()),
            Repro.Show.OUTPUT);
      }
    }
    return failures.isEmpty()
        ? Outcome.unverified(NO_FAILURE)
        : Outcome.observed("a JSON error from " + Run.commands(failures));
  }
}
