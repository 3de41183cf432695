package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.anc.text.Resources;
import java.util.List;

/** Validates scorecards against the schema that ships in the jar. */
public final class ScorecardSchema {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(
              SpecificationVersion.DRAFT_2020_12,
              registry ->
                  registry.schemaRegistryConfig(
                      SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()))
          .getSchema(Resources.read("schema/scorecard.schema.json"));

  private ScorecardSchema() {}

  /** A message for each way in which the scorecard breaks format 1.0. */
  public static List<String> violations(JsonNode scorecard) {
    return SCHEMA.validate(scorecard).stream().map(Object::toString).toList();
  }
}
