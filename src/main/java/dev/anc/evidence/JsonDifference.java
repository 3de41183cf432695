package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first place at which a JSON value is not the expected one. */
public record JsonDifference(String pointer, JsonNode expected, JsonNode actual) {
  /**
   * Compares two values; numbers by their value.
   *
   * @param ignored field names, at any depth, or JSON pointers
   * @param mayAdd whether the actual value may have more fields and more elements
   */
  public static Optional<JsonDifference> between(
      JsonNode expected, JsonNode actual, List<String> ignored, boolean mayAdd) {
    return new Comparison(ignored, mayAdd).at("", expected, actual);
  }

  /** As in "at /a/0: expected 1, got 2". */
  public String describe() {
    return "at "
        + (pointer.isEmpty() ? "the top" : Printable.cut(pointer, 100))
        + ": expected "
        + shown(expected)
        + ", got "
        + shown(actual);
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode()
        ? "nothing"
        : Printable.cut(Quote.withoutPaths(Json.compact(value)), 80);
  }

  private record Comparison(List<String> ignored, boolean mayAdd) {
    Optional<JsonDifference> at(String pointer, JsonNode expected, JsonNode actual) {
      if (expected.isObject() && actual.isObject()) {
        return Stream.of(expected, mayAdd ? expected : actual)
            .flatMap(object -> object.properties().stream().map(Map.Entry::getKey))
            .distinct()
            .flatMap(name -> field(pointer, name, expected, actual).stream())
            .findFirst();
      }
      if (expected.isArray() && actual.isArray()) {
        return IntStream.range(
                0, mayAdd ? expected.size() : Math.max(expected.size(), actual.size()))
            .filter(i -> !mayAdd || !isAmong(expected.get(i), actual, i))
            .boxed()
            .flatMap(i -> at(pointer + "/" + i, expected.path(i), actual.path(i)).stream())
            .findFirst();
      }
      boolean oneIsWhole =
          expected.isNumber()
              && actual.isNumber()
              && expected.isIntegralNumber() != actual.isIntegralNumber();
      boolean same =
          oneIsWhole ? expected.asDouble() == actual.asDouble() : expected.equals(actual);
      return same ? Optional.empty() : Optional.of(new JsonDifference(pointer, expected, actual));
    }

    /** The search starts at its own place, where it mostly is. */
    private boolean isAmong(JsonNode element, JsonNode array, int place) {
      return IntStream.range(0, array.size())
          .anyMatch(step -> at("", element, array.get((place + step) % array.size())).isEmpty());
    }

    private Optional<JsonDifference> field(
        String parent, String name, JsonNode expected, JsonNode actual) {
      String pointer = parent + "/" + name.replace("~", "~0").replace("/", "~1");
      return ignored.contains(name) || ignored.contains(pointer)
          ? Optional.empty()
          : at(pointer, expected.path(name), actual.path(name));
    }
  }
}
