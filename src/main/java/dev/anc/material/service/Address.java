package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The path and the query of a URL, decoded. It takes all that clients send, valid or not.
 *
 * @param segments without the empty ones, so that a doubled or last slash makes no difference
 */
record Address(List<String> segments, List<Map.Entry<String, String>> query) {
  private static final Pattern HOST = Pattern.compile("^[^/?#]*://[^/?#]*");

  /** From a whole URL, or from its part after the host. */
  static Address of(String url) {
    String[] parts = HOST.matcher(url).replaceFirst("").split("#", 2)[0].split("\\?", 2);
    return new Address(
        pieces(parts[0], "/").map(segment -> decoded(segment.replace("+", "%2B"))).toList(),
        parts.length == 1 ? List.of() : pairs(parts[1]));
  }

  /** Those of a query, or of a form. */
  static List<Map.Entry<String, String>> pairs(String text) {
    return pieces(text, "&")
        .map(pair -> pair.split("=", 2))
        .map(pair -> Map.entry(decoded(pair[0]), pair.length == 1 ? "" : decoded(pair[1])))
        .toList();
  }

  Optional<String> parameter(String name) {
    return query.stream()
        .filter(pair -> pair.getKey().equals(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Without its first few segments. */
  Address after(int count) {
    return new Address(segments.subList(count, segments.size()), query);
  }

  private static Stream<String> pieces(String text, String separator) {
    return Stream.of(text.split(separator, -1)).filter(piece -> !piece.isEmpty());
  }

  static String decoded(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException barePercentSign) {
      return text.replace("%2B", "+");
    }
  }
}
