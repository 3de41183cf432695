package dev.anc.scorecard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a README needs to show the score.
 *
 * @param scorecardUrl null for a tool with no name
 * @param badgeUrl null for a tool with no name
 */
public record Badge(int score, @Nullable String scorecardUrl, @Nullable String badgeUrl) {
  /** The lowest score that earns a badge. */
  public static final int MIN_SCORE = 80;

  public static final String CONVENTION_URL = "https://anc.dev/badge";

  static final String DEFAULT_BASE_URL = "https://anc.dev";

  /** What must be encoded in one path segment. */
  private static final Pattern UNSAFE_IN_NAME = Pattern.compile("[^A-Za-z0-9._~-]");

  /** What a URL may not hold, or what would end a Markdown link. Escapes stay as they are. */
  private static final Pattern UNSAFE_IN_BASE =
      Pattern.compile("[^A-Za-z0-9._~:/@+,=%-]|%(?!\\p{XDigit}{2})");

  private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

  static Badge of(int score, String toolName, @Nullable String baseUrl) {
    if (toolName.isBlank()) {
      return new Badge(score, null, null);
    }
    String base =
        baseUrl == null ? DEFAULT_BASE_URL : encode(baseUrl.replaceAll("/+$", ""), UNSAFE_IN_BASE);
    String name = encode(toolName, UNSAFE_IN_NAME);
    return new Badge(score, base + "/score/" + name, base + "/badge/" + name + ".svg");
  }

  public boolean eligible() {
    return score >= MIN_SCORE && badgeUrl != null;
  }

  /** The image and link to paste; present only when the tool is eligible. */
  public Optional<String> embedMarkdown() {
    return eligible()
        ? Optional.of("[![agent-native](" + badgeUrl + ")](" + scorecardUrl + ")")
        : Optional.empty();
  }

  private static String encode(String text, Pattern unsafe) {
    return unsafe
        .matcher(text)
        .replaceAll(match -> PERCENT.formatHex(match.group().getBytes(UTF_8)));
  }
}
