package dev.anc.check.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

final class PrintsEachSchema extends OperationCheck {
  private static final Set<String> INPUTS =
      Words.set("parameters params input inputs request body");
  private static final Set<String> OUTPUTS = Words.set("responses response output outputs returns");
  private static final Set<String> AUTH = Words.set("auth security authentication authorization");

  PrintsEachSchema() {
    super(
        Rule.must("api-schema", "schema describes inputs, outputs and auth")
            .why(
                "An agent builds a correct call from the schema of one operation, and need not load the whole API.")
            .how(
                "Runs `schema ID` for a sample of the operations. Each must print JSON with fields for inputs and outputs. One at least must have a field for auth, unless the API has none.")
            .blindSpot("Operations outside the sample, and whether the schemas are true.")
            .fix(
                "Let `schema ID` print the operation's `parameters`, `requestBody`, `responses` and `security`, with references resolved."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    List<Run> runs = tool.runAll(ids.stream().map(id -> Probe.of("schema", id)));
    for (Run run : runs) {
      if (Api.json(run).isEmpty()) {
        return Api.noJson(run);
      }
      if (!has(run, INPUTS) || !has(run, OUTPUTS)) {
        return Outcome.fault(
            run, "says nothing of " + (has(run, INPUTS) ? "outputs" : "inputs"), Repro.Show.OUTPUT);
      }
    }
    boolean isOpen =
        Api.json(tool.run(Probe.of("auth")))
            .filter(auth -> auth.has("schemes") && auth.get("schemes").isEmpty())
            .isPresent();
    return isOpen || runs.stream().anyMatch(run -> has(run, AUTH))
        ? Outcome.observed("inputs, outputs and auth from " + Run.commands(runs))
        : Outcome.fault(
            runs.get(0),
            "says nothing of auth, nor does any other of the sample",
            Repro.Show.OUTPUT);
  }

  /** Among the names of the first two levels; deeper ones are the API's own. */
  private static boolean has(Run run, Set<String> words) {
    JsonNode schema = Api.json(run).orElseThrow();
    return Stream.concat(
            Stream.of(schema), Stream.of("operation", "result", "schema").map(schema::path))
        .flatMap(object -> object.properties().stream())
        .flatMap(field -> Words.of(field.getKey()).stream())
        .anyMatch(words::contains);
  }
}
