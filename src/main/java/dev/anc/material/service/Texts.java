package dev.anc.material.service;

import dev.anc.probe.service.Markers;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes up a string for a schema. */
final class Texts {
  static final Instant TIME = Instant.parse("2024-01-02T03:04:05Z");

  private static final int MAX_LENGTH = 4_096;
  private static final String URL = "https://example.test/" + Markers.TEXT;
  private static final String UUID = Markers.uuid(Markers.NUMBER);
  private static final Map<String, String> BY_FORMAT =
      Map.ofEntries(
          Map.entry("date-time", TIME.toString()),
          Map.entry("date", "2024-01-02"),
          Map.entry("time", "03:04:05Z"),
          Map.entry("duration", "PT1S"),
          Map.entry("uuid", UUID),
          Map.entry("uuid4", UUID),
          Map.entry("email", Markers.TEXT + "@example.test"),
          Map.entry("uri", URL),
          Map.entry("url", URL),
          Map.entry("href", URL),
          Map.entry("iri", URL),
          Map.entry("uri-reference", URL),
          Map.entry("uri-template", URL),
          Map.entry("hostname", Markers.TEXT + ".example.test"),
          Map.entry("ipv4", "192.0.2.1"),
          Map.entry("ipv6", "2001:db8::1"),
          Map.entry("byte", "YW5jbWFyaw=="),
          Map.entry("int32", "1"),
          Map.entry("int64", "" + Markers.NUMBER),
          Map.entry("uint64", "" + Markers.NUMBER),
          Map.entry("decimal", "1"));

  /** The formats that generated clients parse, and fail on. */
  private static final Map<String, Pattern> STRICT =
      Map.of(
          "date-time",
              Pattern.compile(
                  "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[-+]\\d\\d:\\d\\d)"),
          "date", Pattern.compile("\\d{4}-\\d\\d-\\d\\d"),
          "uuid", Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"),
          "email", Pattern.compile("[^@]++@.+"));

  private Texts() {}

  static String of(Shape shape, String name) {
    String word = sized(Markers.TEXT, shape);
    String pattern = shape.get("pattern").asText();
    return Stream.of(
            Optional.ofNullable(BY_FORMAT.get(shape.get("format").asText())),
            byName(name),
            Optional.of(word))
        .flatMap(Optional::stream)
        .filter(text -> fits(text, shape))
        .findFirst()
        .or(
            () ->
                Stream.of(1, Math.min(MAX_LENGTH, shape.get("minLength").asInt()))
                    .flatMap(repeats -> PatternText.of(pattern, repeats).stream())
                    .filter(text -> fits(text, shape))
                    .findFirst())
        .orElse(word);
  }

  static boolean fits(String text, Shape shape) {
    return text.length() >= shape.get("minLength").asInt()
        && text.length() <= shape.get("maxLength").asInt(Integer.MAX_VALUE)
        && (!shape.has("pattern") || PatternText.isFound(shape.get("pattern").asText(), text));
  }

  static boolean hasItsFormat(String text, Shape shape) {
    Pattern strict = STRICT.get(shape.get("format").asText());
    return strict == null || strict.matcher(text).matches();
  }

  static boolean isATime(String name) {
    return Words.kebab(name).matches(".+-at|(.*-)?timestamp|created|updated");
  }

  private static Optional<String> byName(String name) {
    String last = Parts.afterLast(Words.kebab(name), "-");
    return isATime(name)
        ? Optional.of(TIME.toString())
        : Optional.ofNullable(BY_FORMAT.get(last))
            .filter(any -> last.matches("ur[il]|href|email|uuid|date"));
  }

  private static String sized(String word, Shape shape) {
    int least = Math.min(MAX_LENGTH, shape.get("minLength").asInt());
    int most = Math.max(0, shape.get("maxLength").asInt(MAX_LENGTH));
    int length = Math.min(most, Math.max(least, word.length()));
    return word.repeat(length / word.length() + 1).substring(0, length);
  }
}
