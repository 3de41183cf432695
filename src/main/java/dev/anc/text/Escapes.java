package dev.anc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Terminal escape sequences in a program's output. */
public final class Escapes {
  /** CSI; OSC, DCS and their kin up to a terminator; then the short forms. */
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "\\x1b\\[[0-?]*+[ -/]*+[@-~]"
              + "|\\x1b[\\]PX^_][^\\x07\\x1b\\n]*+(?:\\x07|\\x1b\\\\)?"
              + "|\\x1b[ -/]*+[0-~]");

  private static final Pattern STYLE = Pattern.compile("\\x1b\\[([0-9;:]*+)m");
  private static final Pattern COLOUR_CODE =
      Pattern.compile("0*(?:[34][0-8]|9[0-7]|10[0-7])(?::.*)?");

  /** Unicode's stream-safe format allows 30 marks on a letter, and no language needs more. */
  private static final int MAX_MARKS = 30;

  private Escapes() {}

  /** The text as it is fit to be searched: with no sequence, and {@link #withoutPiledMarks}. */
  public static String strip(String text) {
    return withoutPiledMarks(
        text.indexOf('\u001b') < 0 ? text : SEQUENCE.matcher(text).replaceAll(""));
  }

  /**
   * Cuts each run of combining marks. A pattern's {@code \b} walks back over the whole run at every
   * mark, which takes hours for a megabyte of them.
   */
  public static String withoutPiledMarks(String text) {
    if (text.getBytes(UTF_8).length == text.length()) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    int marks = 0;
    int i = 0;
    while (i < text.length()) {
      int point = text.codePointAt(i);
      marks = Character.getType(point) == Character.NON_SPACING_MARK ? marks + 1 : 0;
      if (marks <= MAX_MARKS) {
        kept.appendCodePoint(point);
      }
      i += Character.charCount(point);
    }
    return kept.length() == text.length() ? text : kept.toString();
  }

  /** The first escape sequence of any kind. */
  public static Optional<String> first(String text) {
    return text.indexOf('\u001b') < 0
        ? Optional.empty()
        : SEQUENCE.matcher(text).results().map(MatchResult::group).findFirst();
  }

  /** The first sequence that sets a colour. Bold, underline and resets are not colour. */
  public static Optional<String> firstColour(String text) {
    if (text.indexOf('\u001b') < 0) {
      return Optional.empty();
    }
    return STYLE
        .matcher(text)
        .results()
        .filter(
            style ->
                Arrays.stream(style.group(1).split(";", -1))
                    .anyMatch(COLOUR_CODE.asMatchPredicate()))
        .map(MatchResult::group)
        .findFirst();
  }
}
