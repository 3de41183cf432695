package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.material.service.Description.Unusable;
import dev.anc.probe.service.Markers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a value that fits a schema. It keeps what fits of an example, and makes up the rest. */
final class Instances {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonNode NONE = NODES.missingNode();
  private static final Set<String> FAILURES = Set.of("error", "errors");
  private static final int MAX_VALUES = 10_000;
  private static final int MAX_DEPTH = 64;

  /** Down to these depths optional fields are filled; the first that is small enough is taken. */
  private static final List<Integer> FULL_DEPTHS = List.of(8, 5, 3, 2, 0);

  /**
   * Where a value stands.
   *
   * @param name of its field, or of the list that it is in
   * @param isBare whether it gets only what it must have
   */
  private record Spot(String name, Echo echo, boolean isBare, boolean isInAList) {}

  private final Description description;
  private final int fullDepth;
  private final List<JsonNode> open = new ArrayList<>();
  private int values;

  private Instances(Description description, int fullDepth) {
    this.description = description;
    this.fullDepth = fullDepth;
  }

  /** The caller may change it. {@code example} may be a missing node. */
  static JsonNode of(Description description, JsonNode schema, JsonNode example, Echo echo)
      throws Unusable {
    for (int fullDepth : FULL_DEPTHS) {
      Instances maker = new Instances(description, fullDepth);
      try {
        return maker.value(List.of(schema), example, new Spot("", echo, false, false));
      } catch (Unusable e) {
        if (maker.values <= MAX_VALUES) {
          throw e;
        }
      }
    }
    throw new Unusable("its smallest answer has more than the limit of 10,000 values");
  }

  private JsonNode value(List<JsonNode> schemas, JsonNode given, Spot spot) throws Unusable {
    if (++values > MAX_VALUES || open.size() > MAX_DEPTH) {
      throw new Unusable("its smallest answer nests deeper than the limit of " + MAX_DEPTH);
    }
    JsonNode first = schemas.isEmpty() ? NONE : schemas.get(0);
    // Each round of a cycle makes another choice, so that one of them ends it.
    int rounds = (int) open.stream().filter(each -> Shape.isSame(each, first)).count();
    Shape shape = new Shape(description, schemas, rounds);
    if (rounds > 0 && given.isMissingNode() && shape.isNullable()) {
      return NODES.nullNode();
    }
    JsonNode example =
        Stream.of(given, shape.get("example"), shape.get("examples").path(0))
            .filter(each -> Scalars.fits(each, shape))
            .findFirst()
            .orElse(NONE);
    String type = shape.type();
    boolean isOfAnotherShape = !example.isMissingNode() && (shape.hasChoices() || type.isEmpty());
    if (example.isNull() || (isOfAnotherShape && example.isContainerNode())) {
      return example.deepCopy();
    }
    boolean isBare = spot.isBare() || rounds > 0 || open.size() >= fullDepth;
    Spot here = new Spot(spot.name(), spot.echo(), isBare, spot.isInAList());
    open.add(first);
    try {
      if (isOfAnotherShape || !shape.listed().isEmpty()) {
        return Scalars.of(shape, spot.name(), example, spot.echo());
      }
      return switch (type) {
        case "object" -> object(shape, example, here);
        case "array" -> array(shape, example, here);
        default -> Scalars.of(shape, spot.name(), example, spot.echo());
      };
    } finally {
      open.remove(open.size() - 1);
    }
  }

  private ObjectNode object(Shape shape, JsonNode example, Spot spot) throws Unusable {
    boolean isMadeUp = example.isMissingNode();
    ObjectNode object = isMadeUp ? NODES.objectNode() : example.deepCopy();
    Map<String, List<JsonNode>> properties = shape.properties();
    Set<String> required = shape.required();
    Echo below = spot.echo().below(properties.keySet());
    for (Map.Entry<String, List<JsonNode>> each : properties.entrySet()) {
      String name = each.getKey();
      boolean isRequired = required.contains(name);
      if (isRequired
          || example.has(name)
          || (isMadeUp && !spot.isBare() && !tellsOfFailure(name))) {
        Echo echo = spot.echo().valueOf(name).isPresent() ? spot.echo() : below;
        Spot inner = new Spot(name, echo, spot.isBare(), spot.isInAList());
        JsonNode given = shape.tag(name).<JsonNode>map(NODES::textNode).orElse(example.path(name));
        field(each.getValue(), given, inner, isRequired)
            .ifPresentOrElse(value -> object.set(name, value), () -> object.remove(name));
      }
    }
    if (isMadeUp
        && properties.isEmpty()
        && !spot.isBare()
        && !shape.get("additionalProperties").isEmpty()) {
      Spot inner = new Spot("", Echo.NONE, false, true);
      object.set(Markers.TEXT, value(shape.all("additionalProperties"), NONE, inner));
    }
    return object;
  }

  /** Clients take an answer with such a field at its top for a failure. */
  private boolean tellsOfFailure(String field) {
    return open.size() == 1 && FAILURES.contains(field);
  }

  /** Empty if it is to be left out. */
  private Optional<JsonNode> field(
      List<JsonNode> schemas, JsonNode given, Spot spot, boolean isRequired) throws Unusable {
    Shape shape = new Shape(description, schemas, 0);
    boolean isEmptyAndOptional = given.isNull() && !isRequired && !shape.isNullable();
    if (shape.get("writeOnly").asBoolean() || isEmptyAndOptional) {
      return Optional.empty();
    }
    if (spot.isInAList() || !NextPage.leadsOn(spot.name()) || shape.type().equals("boolean")) {
      return Optional.of(value(schemas, given, spot));
    }
    if (shape.isNullable()) {
      return Optional.of(NODES.nullNode());
    }
    return Optional.<JsonNode>of(
            Scalars.isNumeric(shape) ? NODES.numberNode(0) : NODES.textNode(""))
        .filter(nothing -> isRequired);
  }

  private ArrayNode array(Shape shape, JsonNode example, Spot spot) throws Unusable {
    ArrayNode array = NODES.arrayNode();
    JsonNode tuple = shape.get("items").isArray() ? shape.get("items") : shape.get("prefixItems");
    int least = Math.max(shape.get("minItems").asInt(), tuple.size());
    int usual =
        spot.isBare() || FAILURES.contains(spot.name())
            ? 0
            : Math.min(1, shape.get("maxItems").asInt(1));
    int size = example.isMissingNode() ? Math.max(least, usual) : example.size();
    Spot inner = new Spot(spot.name(), Echo.NONE, spot.isBare(), true);
    for (int i = 0; i < size; i++) {
      array.add(
          value(tuple.has(i) ? List.of(tuple.get(i)) : shape.all("items"), example.path(i), inner));
    }
    return array;
  }
}
