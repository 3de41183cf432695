package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.JsonCheck;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.validation.JsonSchema;
import dev.anc.validation.UnusableSchema;
import dev.anc.validation.Violation;
import java.util.List;
import java.util.Optional;

final class OutputFitsItsSchema extends JsonCheck {
  OutputFitsItsSchema() {
    super(
        Rule.should("p2-schema-matches", "Output fits the printed schema")
            .covers("p2-must-schema-print")
            .why("An agent trusts a schema. One that is wrong is worse than none.")
            .how(
                """
                Validates the printed JSON Schema against its meta-schema, then each JSON read-only call that
                shares most of its top-level fields with the schema, or that is the only one. No remote `$ref` is fetched.""")
            .blindSpot("Output that no read-only call produces, and schemas in other notations.")
            .fix(
                "Generate the schema from the types that you serialise, or validate real output against it in your tests."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    Optional<SchemaOffer> offer = SchemaOffer.of(tool);
    if (offer.isEmpty()) {
      return Outcome.notApplicable("it prints no schema");
    }
    Optional<JsonNode> schema = offer.get().jsonSchema();
    if (schema.isEmpty()) {
      return Outcome.unverified(
          "no JSON Schema was seen from "
              + offer.get().shown()
              + "; declare a `read` scenario that prints one in .anc.toml");
    }
    try {
      return judge(tool, offer.get().run().orElseThrow(), schema.get());
    } catch (UnusableSchema e) {
      return Outcome.unverified("the printed schema cannot be used: " + e.getMessage());
    }
  }

  private static Outcome judge(Behavior tool, Run printed, JsonNode schema) {
    List<Violation> flaws = JsonSchema.flaws(schema);
    if (!flaws.isEmpty()) {
      return Outcome.fault(
          printed,
          "prints an invalid JSON Schema: " + flaws.get(0).describe(),
          Repro.Show.STDOUT_ONLY);
    }
    JsonSchema validator = JsonSchema.of(schema);
    List<Call> outputs =
        tool.json().goodReads().stream()
            .filter(
                read ->
                    !read.run().out().equals(printed.out()) && !read.values().get(0).has("$schema"))
            .map(tool.calls()::of)
            .toList();
    return Survey.of(
            tool,
            outputs.stream(),
            call -> fit(call, printed, schema, validator, outputs.size() == 1))
        .outcome(
            "the schema of " + printed.command() + " is valid, and fits",
            () ->
                Outcome.unverified(
                    "the schema is valid, and no read-only call prints what it describes; declare a `read` scenario that does in .anc.toml"));
  }

  private static Judgement fit(
      Call call, Run printed, JsonNode schema, JsonSchema validator, boolean isTheOnlyOne) {
    List<JsonNode> values = JsonRun.of(call.trial(), call.run()).values();
    if (values.isEmpty()) {
      return Judgement.NOTHING;
    }
    boolean described =
        sharesMostFields(schema, values.get(0))
            || (isTheOnlyOne && call.aim() == Call.Aim.DECLARED);
    Optional<Violation> violation =
        values.stream().flatMap(value -> validator.violations(value).stream()).findFirst();
    return violation.isPresent() && described
        ? Fault.breaks(
            "misfit",
            call.run(),
            "does not fit the schema of " + printed.command() + ": " + violation.get().describe(),
            Repro.Show.STDOUT_ONLY)
        : Judgement.heldIf(
            violation.isEmpty() && (described || !isUnrelated(schema, values.get(0))), call.run());
  }

  /** An object with none of the schema's fields fits it only because none is required. */
  private static boolean isUnrelated(JsonNode schema, JsonNode value) {
    if (value.isArray()) {
      return !value.isEmpty() && isUnrelated(schema.path("items"), value.get(0));
    }
    return !schema.path("properties").isEmpty() && sharedFields(schema, value) == 0;
  }

  private static boolean sharesMostFields(JsonNode schema, JsonNode value) {
    if (value.isArray()) {
      return !value.isEmpty() && sharesMostFields(schema.path("items"), value.get(0));
    }
    long shared = sharedFields(schema, value);
    return shared * 2 > value.size() && shared * 2 >= schema.path("properties").size();
  }

  private static long sharedFields(JsonNode schema, JsonNode value) {
    return value.properties().stream()
        .filter(field -> schema.path("properties").has(field.getKey()))
        .count();
  }
}
