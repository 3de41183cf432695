package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values from a parsed manifest, in which anything may be absent or of another type. */
final class Parsed {
  private Parsed() {}

  /** Text that is not blank. */
  static Optional<String> text(JsonNode node) {
    return Optional.ofNullable(node.textValue()).map(String::strip).filter(text -> !text.isEmpty());
  }

  /** The elements of a list, or the value itself: XML does not tell a list of one from a value. */
  static Stream<JsonNode> each(JsonNode node) {
    if (node.isMissingNode()) {
      return Stream.empty();
    }
    return node.isArray() ? node.valueStream() : Stream.of(node);
  }

  static List<String> texts(JsonNode node) {
    return each(node).flatMap(element -> text(element).stream()).toList();
  }

  static Stream<String> keys(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey);
  }

  static Set<String> lowerCase(Stream<String> names) {
    return names.map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
  }
}
