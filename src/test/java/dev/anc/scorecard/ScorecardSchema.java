package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.validation.JsonSchema;
import java.util.List;

/** Validates scorecards against the schema that ships in the jar. */
public final class ScorecardSchema {
  private static final JsonSchema SCHEMA = JsonSchema.bundled("scorecard.schema.json");

  private ScorecardSchema() {}

  /** A message for each way in which the scorecard breaks format 1.0. */
  public static List<String> violations(JsonNode scorecard) {
    return SCHEMA.violations(scorecard).stream()
        .map(violation -> violation.pointer() + ": " + violation.message())
        .toList();
  }
}
