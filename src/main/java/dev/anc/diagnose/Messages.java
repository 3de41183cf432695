package dev.anc.diagnose;

import dev.anc.text.Printable;

/** Questions about a piece of output by itself, such as one of the two streams. */
public final class Messages {
  private static final Phrases ERROR_WORDS =
      new Phrases(
          "error, unknown, unrecognized, unrecognised, invalid, illegal, unexpected, no such, not found, bad, failed, not defined");
  private static final Phrases A_LACK =
      new Phrases(
          "required, missing, no * given, no * specified, no * provided, must specify, must provide, please specify, please provide, need to specify, need to provide, need at least, not enough");

  private Messages() {}

  /** The line that names a made-up word, or the error behind a usage, or else the whole text. */
  public static String complaint(String text) {
    boolean opensWithUsage = text.regionMatches(true, 0, "usage", 0, 5);
    return text.lines()
        .filter(
            line ->
                line.contains(MadeUp.WORD)
                    || (opensWithUsage && !line.startsWith(" ") && ErrorLines.opensAnError(line)))
        .findFirst()
        .orElse(text);
  }

  /** Whether it is a line of a log, or a warning. */
  public static boolean isNotice(String line) {
    return ErrorLines.isNotice(line);
  }

  public static boolean soundsLikeError(String text) {
    return ERROR_WORDS.areIn(Printable.cut(text, 100_000));
  }

  /** Whether it says that something was left out, outside the indented rows of any help. */
  public static boolean namesALack(String text) {
    return text.replace("rror:\n", "rror:")
        .lines()
        .filter(line -> soundsLikeError(line) || !line.startsWith(" "))
        .limit(40)
        .anyMatch(A_LACK::areIn);
  }
}
