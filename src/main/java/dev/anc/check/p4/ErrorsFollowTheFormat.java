package dev.anc.check.p4;

import dev.anc.check.Fault;
import dev.anc.check.JsonCheck;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;

final class ErrorsFollowTheFormat extends JsonCheck {
  ErrorsFollowTheFormat() {
    super(
        Rule.should("p4-json-error-output", "Errors follow the output format")
            .covers("p4-should-json-error-output")
            .why("An agent that asked for JSON hands all output to a JSON parser.")
            .how(
                "Provokes bad usage, the error scenarios and a failure of each command in JSON mode. The error must be JSON, of any shape and on either stream.")
            .blindSpot("Commands that could not be made to fail.")
            .fix(
                "Send all errors, the parser's too, through one function that prints `{\"error\": CLASS, \"message\": TEXT}` on stderr in JSON mode. The fix of p2-json-errors covers this."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    return Survey.of(tool, tool.calls().failuresInJsonMode(), call -> judge(call.run()))
        .outcome("a JSON error from", () -> Outcome.unverified(NO_FAILURE));
  }

  private static Judgement judge(Run run) {
    return JsonRuns.valuesIn(run.err()).isEmpty() && JsonRuns.valuesIn(run.out()).isEmpty()
        ? Fault.lacks(
            ERROR_FORMAT,
            run,
            run.text().isBlank()
                ? "fails with no message"
                : "fails in plain text: " + Symptoms.complaint(run.message()),
            Repro.Show.OUTPUT)
        : Judgement.held(run);
  }
}
