package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.anc.probe.service.Markers;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes up the values that have no parts, and tells whether an example fits its schema. */
final class Scalars {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Set<String> GOOD =
      Words.set("ok success succeeded successful active enabled valid done ready completed");

  private Scalars() {}

  /** The request's own value if that fits, else the example if there is one, else a made-up one. */
  static JsonNode of(Shape shape, String name, JsonNode example, Echo echo) {
    return echo.valueOf(name)
        .flatMap(text -> echoed(text, shape))
        .orElseGet(() -> example.isMissingNode() ? madeUp(shape, name) : example)
        .deepCopy();
  }

  static boolean fits(JsonNode example, Shape shape) {
    if (example.isMissingNode() || example.isBinary()) {
      return false;
    }
    if (example.isNull()) {
      return shape.isNullable();
    }
    if (shape.hasChoices()) {
      return true;
    }
    List<JsonNode> listed = shape.listed();
    if (!listed.isEmpty()) {
      return listed.contains(example);
    }
    return switch (shape.type()) {
      case "object" -> example.isObject();
      case "array" -> example.isArray();
      case "string" -> example.isTextual() && Texts.hasItsFormat(example.asText(), shape);
      case "integer" -> example.isIntegralNumber();
      case "number" -> example.isNumber();
      case "boolean" -> example.isBoolean();
      default -> true;
    };
  }

  static boolean isNumeric(Shape shape) {
    return shape.type().equals("integer") || shape.type().equals("number");
  }

  private static Optional<JsonNode> echoed(String text, Shape shape) {
    Optional<JsonNode> value =
        isNumeric(shape)
            ? Json.parse(text).filter(JsonNode::canConvertToLong)
            : Optional.<JsonNode>of(NODES.textNode(text)).filter(any -> Texts.fits(text, shape));
    return value.filter(each -> fits(each, shape));
  }

  private static JsonNode madeUp(Shape shape, String name) {
    List<JsonNode> listed = shape.listed();
    if (!listed.isEmpty()) {
      // A tool that waits for a job would wait for ever on "pending".
      return listed.stream()
          .filter(value -> GOOD.contains(Words.kebab(value.asText())))
          .findFirst()
          .orElse(listed.get(0));
    }
    return switch (shape.type()) {
      case "null" -> NODES.nullNode();
      case "boolean" ->
          NODES.booleanNode(
              shape.get("default").asBoolean() || !Collections.disjoint(GOOD, Words.of(name)));
      case "integer", "number" -> number(shape, name);
      case "" -> name.isEmpty() ? NODES.objectNode() : NODES.textNode(Texts.of(shape, name));
      default -> NODES.textNode(Texts.of(shape, name));
    };
  }

  private static JsonNode number(Shape shape, String name) {
    boolean isATime = Texts.isATime(name) || shape.get("format").asText().contains("time");
    double usual =
        Echo.isAnId(name)
            ? Markers.NUMBER
            : isATime ? Texts.TIME.getEpochSecond() : shape.get("default").asDouble(1);
    boolean isWhole = shape.type().equals("integer");
    double least = bound(shape, "minimum", "exclusiveMinimum", -Double.MAX_VALUE);
    double most = bound(shape, "maximum", "exclusiveMaximum", Double.MAX_VALUE);
    double step = shape.get("multipleOf").asDouble(isWhole ? 1 : 0);
    BigDecimal value =
        Stream.of(
                usual,
                least,
                least + Math.max(step, 1),
                most,
                most - Math.max(step, 1),
                least / 2 + most / 2)
            .filter(each -> Math.abs(each) < 1e18)
            .map(each -> roundedUp(each, step))
            .filter(each -> isWithin(each.doubleValue(), least, most, shape))
            .findFirst()
            .orElse(BigDecimal.ONE);
    return value.stripTrailingZeros().scale() <= 0
        ? NODES.numberNode(value.longValue())
        : NODES.numberNode(value.doubleValue());
  }

  private static BigDecimal roundedUp(double value, double step) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return step > 0 && Double.isFinite(step)
        ? exact
            .divide(BigDecimal.valueOf(step), 0, RoundingMode.CEILING)
            .multiply(BigDecimal.valueOf(step))
        : exact;
  }

  /** Version 3.1 gives an exclusive bound as a number, and those before it as a switch. */
  private static double bound(Shape shape, String inclusive, String exclusive, double otherwise) {
    return shape.get(shape.get(exclusive).isNumber() ? exclusive : inclusive).asDouble(otherwise);
  }

  private static boolean isWithin(double value, double least, double most, Shape shape) {
    return (isExclusive(shape.get("exclusiveMinimum")) ? value > least : value >= least)
        && (isExclusive(shape.get("exclusiveMaximum")) ? value < most : value <= most);
  }

  private static boolean isExclusive(JsonNode keyword) {
    return keyword.isNumber() || keyword.asBoolean();
  }
}
