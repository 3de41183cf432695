package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where the records stand in an answer, whatever its envelope. */
final class Trees {
  private static final int MAX_DEPTH = 4;

  private Trees() {}

  /** The outermost lists of objects. */
  static List<ArrayNode> lists(JsonNode answer) {
    return lists(answer, 0).toList();
  }

  private static Stream<ArrayNode> lists(JsonNode node, int depth) {
    if (node instanceof ArrayNode list) {
      return list.path(0).isObject() ? Stream.of(list) : Stream.empty();
    }
    return depth == MAX_DEPTH
        ? Stream.empty()
        : node.valueStream().flatMap(inner -> lists(inner, depth + 1));
  }

  /** The outermost object with an id and its copies, or else the answer itself. */
  static List<ObjectNode> subjects(JsonNode answer) {
    List<ObjectNode> objects =
        Stream.concat(Stream.of(answer), answer.valueStream())
            .filter(ObjectNode.class::isInstance)
            .map(ObjectNode.class::cast)
            .toList();
    return objects.stream()
        .filter(each -> each.has("id"))
        .findFirst()
        .map(
            first ->
                objects.stream().filter(each -> first.get("id").equals(each.get("id"))).toList())
        .orElse(objects.stream().limit(1).toList());
  }

  /** Gives the record these values, where it has such a field and that can hold the value. */
  static ObjectNode put(ObjectNode record, Map<String, String> values) {
    values.forEach(
        (field, value) -> {
          JsonNode old = record.path(field);
          if (Markers.isAUuid(old.asText()) && Parts.isDigits(value) && value.length() < 10) {
            record.put(field, Markers.uuid(Integer.parseInt(value)));
          } else if (old.isTextual()) {
            record.put(field, value);
          } else if (old.isNumber() || old.isBoolean()) {
            Json.parse(value)
                .filter(parsed -> parsed.getNodeType() == old.getNodeType())
                .ifPresent(parsed -> record.set(field, parsed));
          }
        });
    return record;
  }

  /** Its texts and numbers, the outermost first. */
  static Stream<String> values(JsonNode node) {
    return node.isContainerNode()
        ? node.valueStream()
            .sorted(Comparator.comparing(JsonNode::isContainerNode))
            .flatMap(Trees::values)
        : Stream.of(node).filter(each -> each.isTextual() || each.isNumber()).map(JsonNode::asText);
  }
}
