package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.validation.JsonSchema;
import dev.anc.validation.UnusableSchema;
import dev.anc.validation.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class RecordsFitTheSpec extends ProtocolCheck {
  private static final int MAX_RECORDS = 200;

  RecordsFitTheSpec() {
    super(
        Rule.should("anid-output-matches-spec", "Records fit output_schema")
            .why("An agent plans its next step from the schema, before it has seen any output.")
            .how(
                "Validates the first 200 records of each read-only call, or their `payload`, against the command's `output_schema`. No remote `$ref` is fetched, and validation has a time limit.")
            .blindSpot("Records that no read-only call produces.")
            .fix(
                "Generate `output_schema` from the type of a record, or validate real records against it in your tests."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> fitting = new ArrayList<>();
    for (TrialRun read : protocol.ndjsonReads()) {
      Optional<JsonNode> schema =
          protocol
              .specOf(read.trial())
              .map(spec -> spec.path("output_schema"))
              .filter(JsonNode::isObject);
      List<JsonNode> records = Ndjson.records(read.run());
      if (schema.isEmpty() || records.isEmpty()) {
        continue;
      }
      try {
        JsonSchema validator = JsonSchema.of(schema.get());
        Optional<Violation> violation =
            records.stream()
                .limit(MAX_RECORDS)
                .flatMap(each -> violation(validator, each).stream())
                .findFirst();
        if (violation.isPresent()) {
          return Outcome.fault(
              read.run(),
              "prints a record that does not fit `output_schema` " + violation.get().describe(),
              Repro.Show.STDOUT_ONLY);
        }
      } catch (UnusableSchema e) {
        return Outcome.unverified(
            "`output_schema` cannot be used: " + e.getMessage() + "; make it self-contained");
      }
      fitting.add(read.run());
    }
    return fitting.isEmpty()
        ? Outcome.unverified(
            "no record with an `output_schema` was seen; give the specification one, and "
                + tool.trials().howToGetReads())
        : Outcome.observed("`output_schema` fits the records of " + Run.commands(fitting));
  }

  /** In the protocol's envelope the schema may describe the payload, and only that of a result. */
  private static Optional<Violation> violation(JsonSchema schema, JsonNode each) {
    Optional<Violation> whole = schema.violations(each).stream().findFirst();
    if (whole.isEmpty() || !each.has("payload")) {
      return whole;
    }
    boolean isResult =
        !Set.of("metadata", "meta", "progress", "summary").contains(each.path("type").asText());
    return isResult
        ? schema.violations(each.get("payload")).stream()
            .findFirst()
            .map(found -> found.under("/payload"))
        : Optional.empty();
  }
}
