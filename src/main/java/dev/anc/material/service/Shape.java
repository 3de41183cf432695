package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.anc.material.service.Description.Unusable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Schemas that all hold for one value, with their references followed and their choices made. */
final class Shape {
  private static final int MAX_PARTS = 200;

  private final Description description;
  private final int choice;
  private final List<JsonNode> parts = new ArrayList<>();
  private final Map<String, String> tags = new HashMap<>();
  private boolean hasChoices;
  private boolean offersNull;

  /**
   * {@code choice} counts into each {@code oneOf} and {@code anyOf}, and starts again at its end.
   */
  Shape(Description description, List<JsonNode> schemas, int choice) throws Unusable {
    this.description = description;
    this.choice = choice;
    for (JsonNode schema : schemas) {
      add(schema);
    }
  }

  private void add(JsonNode schema) throws Unusable {
    if (!schema.isObject() || parts.stream().anyMatch(part -> isSame(part, schema))) {
      return;
    }
    if (parts.size() == MAX_PARTS) {
      throw new Unusable("a schema is made of more than the limit of " + MAX_PARTS + " others");
    }
    parts.add(schema);
    if (Description.isReference(schema)) {
      add(description.target(schema));
    }
    for (JsonNode each : schema.path("allOf")) {
      add(each);
    }
    choose(schema, schema.path("oneOf"));
    choose(schema, schema.path("anyOf"));
  }

  private void choose(JsonNode schema, JsonNode all) throws Unusable {
    List<JsonNode> real =
        all.valueStream().filter(each -> !each.path("type").asText().equals("null")).toList();
    offersNull |= real.size() < all.size();
    hasChoices |= real.size() > 1;
    if (real.isEmpty()) {
      return;
    }
    JsonNode chosen = real.get(choice % real.size());
    JsonNode discriminator = schema.path("discriminator");
    if (discriminator.has("propertyName") && Description.isReference(chosen)) {
      tags.putIfAbsent(discriminator.path("propertyName").asText(), tagOf(chosen, discriminator));
    }
    add(chosen);
  }

  private static String tagOf(JsonNode chosen, JsonNode discriminator) {
    String reference = chosen.path("$ref").asText();
    String name = reference.substring(reference.lastIndexOf('/') + 1);
    return discriminator
        .path("mapping")
        .propertyStream()
        .filter(entry -> List.of(reference, name).contains(entry.getValue().asText()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }

  /** Equal schemas in two places are two schemas, and comparing them would take long. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(JsonNode one, JsonNode other) {
    return one == other;
  }

  /** The outermost value of this keyword; a missing node if none has it. */
  JsonNode get(String keyword) {
    return stream(keyword).findFirst().orElse(MissingNode.getInstance());
  }

  List<JsonNode> all(String keyword) {
    return stream(keyword).toList();
  }

  private Stream<JsonNode> stream(String keyword) {
    return parts.stream().filter(part -> part.has(keyword)).map(part -> part.path(keyword));
  }

  boolean has(String keyword) {
    return !get(keyword).isMissingNode();
  }

  /** Whether a value of another shape would do as well. */
  boolean hasChoices() {
    return hasChoices || types().filter(type -> !type.equals("null")).distinct().count() > 1;
  }

  boolean isNullable() {
    return offersNull
        || get("nullable").asBoolean()
        || get("x-nullable").asBoolean()
        || types().anyMatch("null"::equals);
  }

  /** Empty if it allows any. */
  String type() {
    return types()
        .filter(type -> !type.equals("null"))
        .findFirst()
        .or(
            () ->
                Optional.of("object")
                    .filter(type -> has("properties") || has("additionalProperties")))
        .or(() -> Optional.of("array").filter(type -> has("items") || has("prefixItems")))
        .or(() -> types().findFirst())
        .orElse("");
  }

  private Stream<String> types() {
    return stream("type")
        .flatMap(type -> type.isArray() ? type.valueStream() : Stream.of(type))
        .map(JsonNode::asText);
  }

  /** The values that it lists, if it does; null is not among them. */
  List<JsonNode> listed() {
    List<JsonNode> enums = all("enum");
    return has("const")
        ? List.of(get("const"))
        : get("enum")
            .valueStream()
            .filter(value -> !value.isNull())
            .filter(
                value ->
                    enums.stream()
                        .skip(1)
                        .allMatch(each -> each.valueStream().anyMatch(value::equals)))
            .toList();
  }

  Map<String, List<JsonNode>> properties() {
    Map<String, List<JsonNode>> properties = new LinkedHashMap<>();
    stream("properties")
        .flatMap(JsonNode::propertyStream)
        .forEach(
            each ->
                properties
                    .computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                    .add(each.getValue()));
    stream("required")
        .flatMap(JsonNode::valueStream)
        .forEach(
            name ->
                properties.computeIfAbsent(name.asText(), absent -> all("additionalProperties")));
    return properties;
  }

  Set<String> required() {
    Set<String> names = new HashSet<>(tags.keySet());
    stream("required").flatMap(JsonNode::valueStream).forEach(name -> names.add(name.asText()));
    return names;
  }

  /** The value by which this field tells which of the choices was made. */
  Optional<String> tag(String field) {
    return Optional.ofNullable(tags.get(field));
  }
}
