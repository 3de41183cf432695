package dev.anc.text;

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
@Internal
public record Url(List<String> segments, List<Map.Entry<String, String>> query) {
  private static final Pattern HOST = Pattern.compile("^[^/?#]*://[^/?#]*");
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** From a whole URL, or from its part after the host. */
  public static Url of(String url) {
    String[] parts = Parts.before(HOST.matcher(url).replaceFirst(""), "#").split("\\?", 2);
    return new Url(
        pieces(parts[0], "/").map(Url::decoded).toList(),
        parts.length == 1 ? List.of() : pairs(parts[1]));
  }

  /** Those of a query, or of a form. In both, a plus stands for a space. */
  public static List<Map.Entry<String, String>> pairs(String text) {
    return pieces(text.replace('+', ' '), "&")
        .map(pair -> pair.split("=", 2))
        .map(pair -> Map.entry(decoded(pair[0]), pair.length == 1 ? "" : decoded(pair[1])))
        .toList();
  }

  /** A part of a path, in which a plus and a lone percent sign stand for themselves. */
  public static String decoded(String text) {
    return URLDecoder.decode(
        LONE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
  }

  public Optional<String> parameter(String name) {
    return query.stream()
        .filter(pair -> pair.getKey().equals(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Without its first few segments. */
  public Url after(int count) {
    return new Url(segments.subList(count, segments.size()), query);
  }

  private static Stream<String> pieces(String text, String separator) {
    return Stream.of(text.split(separator, -1)).filter(piece -> !piece.isEmpty());
  }
}
