package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.validation.JsonSchema;
import dev.anc.validation.Violation;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The project's own schemas for ANID documents, from {@code schema/anid/}. */
final class AnidSchemas {
  private static final Map<String, JsonSchema> LOADED = new ConcurrentHashMap<>();

  private AnidSchemas() {}

  /** The first way in which the value breaks the schema of this name, the most telling one. */
  static Optional<Violation> violation(String name, JsonNode value) {
    return LOADED
        .computeIfAbsent(name, key -> JsonSchema.bundled("anid/" + key + ".schema.json"))
        .violations(value)
        .stream()
        .findFirst();
  }

  /** Also the flaws of the JSON Schemas inside a specification. */
  static Optional<Violation> inSpec(JsonNode spec) {
    return violation("introspection", spec)
        .or(
            () ->
                Stream.of("input_schema", "output_schema")
                    .filter(spec::has)
                    .flatMap(
                        field ->
                            JsonSchema.flaws(spec.get(field)).stream()
                                .map(flaw -> flaw.under("/" + field)))
                    .findFirst());
  }

  static boolean isRetryable(JsonNode error) {
    return error.path("severity").asText().equals("retryable")
        || Set.of(408, 429, 502, 503, 504).contains(error.path("status").asInt())
        || error
            .path("recovery_hints")
            .valueStream()
            .anyMatch(
                hint -> (hint.isObject() ? hint.path("code") : hint).asText().equals("RETRY"));
  }
}
