package dev.anc.scorecard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.spec.Standard;
import dev.anc.text.Internal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a README needs to show the score.
 *
 * @param scorecardUrl null for a tool with no name
 * @param badgeUrl null for a tool with no name
 * @param obstacle why no score would earn it
 */
public record Badge(
    int score,
    @Nullable String scorecardUrl,
    @Nullable String badgeUrl,
    int waivers,
    @Nullable String obstacle,
    Standard standard) {
  /** The lowest score that earns a badge by the standard 0.4. */
  public static final int MIN_SCORE = 80;

  public static final String CONVENTION_URL = "https://anc.dev/badge";

  static final String DEFAULT_BASE_URL = "https://anc.dev";

  /** What must be encoded in one path segment. */
  private static final Pattern UNSAFE_IN_NAME = Pattern.compile("[^A-Za-z0-9._~-]");

  /** What a URL may not hold, or what would end a Markdown link. Escapes stay as they are. */
  private static final Pattern UNSAFE_IN_BASE =
      Pattern.compile("[^A-Za-z0-9._~:/@+,=%-]|%(?!\\p{XDigit}{2})");

  private static final HexFormat PERCENT = HexFormat.of().withPrefix("%").withUpperCase();

  /** With no waiver and no obstacle. */
  public Badge(int score, @Nullable String scorecardUrl, @Nullable String badgeUrl) {
    this(score, scorecardUrl, badgeUrl, 0, null, Standard.V0_4);
  }

  Badge earnedUnless(@Nullable String why, int waived, Standard rules) {
    return new Badge(score, scorecardUrl, badgeUrl, waived, why, rules);
  }

  /** Whether the score alone would earn it. */
  @Internal
  public boolean scoresEnough() {
    return score >= standard.badgeFrom();
  }

  /** The band of an earned badge, where the standard has bands. */
  @Internal
  public Optional<String> band() {
    return standard.band(score).filter(name -> eligible());
  }

  /** The words on its right half. */
  @Internal
  public String message() {
    return score
        + "%"
        + band().map(name -> " " + name).orElse("")
        + (waivers == 0 ? "" : ", " + waivers + " waived");
  }

  /** Green from the score that earns a badge. Each is dark enough for white text. */
  @Internal
  public String colour() {
    if (scoresEnough()) {
      return score >= 90 ? "#1a7f37" : "#4d8400";
    }
    return score >= 60 ? "#a36a00" : score >= 40 ? "#c2500a" : "#cf222e";
  }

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
    return scoresEnough() && badgeUrl != null && obstacle == null;
  }

  /**
   * The image and link to paste; present only when the tool is eligible. With no host of the
   * owner's, shields.io draws the image from its address alone, so that the tool need be registered
   * nowhere.
   */
  public Optional<String> embedMarkdown() {
    String drawn =
        "https://img.shields.io/badge/agent--native-"
            + encode(message(), UNSAFE_IN_NAME)
            + "-"
            + colour().substring(1);
    return hostedEmbed()
        .map(
            line ->
                String.valueOf(badgeUrl).startsWith(DEFAULT_BASE_URL + "/")
                    ? "[![agent-native](" + drawn + ")](" + CONVENTION_URL + ")"
                    : line);
  }

  /** The same from the host of its two addresses. */
  Optional<String> hostedEmbed() {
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
