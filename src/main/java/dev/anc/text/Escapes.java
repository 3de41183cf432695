package dev.anc.text;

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

  private Escapes() {}

  public static String strip(String text) {
    return text.indexOf('\u001b') < 0 ? text : SEQUENCE.matcher(text).replaceAll("");
  }

  /** The first escape sequence of any kind. */
  public static Optional<String> first(String text) {
    return SEQUENCE.matcher(text).results().map(MatchResult::group).findFirst();
  }

  /** The first sequence that sets a colour. Bold, underline and resets are not colour. */
  public static Optional<String> firstColour(String text) {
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
