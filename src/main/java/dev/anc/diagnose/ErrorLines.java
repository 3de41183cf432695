package dev.anc.diagnose;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a single line says about success. */
final class ErrorLines {
  /** Marks, a time, or the tool's name may stand before the word that counts. */
  private static final Pattern LABELLED =
      Pattern.compile(
          "^[^\\p{L}]{0,40}(?:[\\w.-]{1,30}(?: [\\w-]{1,30}){0,3}: )?"
              + "(?:(?i:error|fatal)(?: error)?(?:[:!\\]]| - )|error [A-Z]+\\d+:|(?:ERROR|FATAL|ERR!?) )\\s*\\S"
              + "|^\\{.{0,200}\"(?:error\": ?(?:\"[^\"}]|\\{[^}])|(?:ok|success)\": ?false)");

  private static final Phrases OPENS_A_FAILURE =
      new Phrases(
          "error, aborted, invalid, unknown, cannot, can't, could not, couldn't, unable to, failed, no such");
  private static final Phrases FAILURE =
      new Phrases(
          "not found, does not exist, doesn't exist, no such file, no such directory, failed to, failed with, failed for, has failed, failed because, failed due, failed after, failed while, failed on, failed at, failed in");

  /** The tool goes on after such an error, whatever its label. */
  private static final Phrases GOES_ON =
      new Phrases(
          "warn, warning, skipp*, ignoring, ignored, falling back, 0 error*, 0 failed, update* * check*, check* * update*, check* * version");

  /** Without a label, these tell what it does about the lack. */
  private static final Phrases MAKES_DO = new Phrases("using, creating, note");

  private static final Phrases TAKES_ANOTHER =
      new Phrases("assuming, falling back, using * default*");

  private static final Phrases NOTICE =
      new Phrases("warn, warning, info, debug, note, notice, hint, tip");

  private ErrorLines() {}

  static boolean isLabelled(String line) {
    return LABELLED.matcher(line).find() && !GOES_ON.areIn(line);
  }

  static boolean opensAFailure(String line) {
    return OPENS_A_FAILURE.open(line);
  }

  static boolean goesOn(String line) {
    return GOES_ON.areIn(line);
  }

  /** Also a label that stands alone above its message. */
  static boolean opensAnError(String line) {
    return line.equals("Error") || line.equalsIgnoreCase("error:") || LABELLED.matcher(line).find();
  }

  static boolean tellsOfFailure(String line) {
    String afterName = line.substring(line.indexOf(": ") + 1);
    boolean isNamed = line.indexOf(": ") > 0 && Words.of(Parts.before(line, ": ")).size() <= 3;
    return isLabelled(line)
        || ((OPENS_A_FAILURE.open(line)
                || (isNamed && OPENS_A_FAILURE.open(afterName))
                || FAILURE.areIn(line)
                || endsAClauseWithFailed(line))
            && !GOES_ON.areIn(line)
            && ((OPENS_A_FAILURE.open(line) && !line.contains(",")) || !MAKES_DO.areIn(line)));
  }

  /** As in "login failed: bad token", and not in a title such as "Fix failed login". */
  private static boolean endsAClauseWithFailed(String line) {
    String lower = line.toLowerCase(Locale.ROOT) + ".";
    return Stream.of(".", ":", "!", ",", " (", " -")
        .anyMatch(end -> lower.contains(" failed" + end));
  }

  /** A wide gap behind a mark, a label or a sentence parts no columns. */
  static boolean hasColumns(String line) {
    return line.contains("\t")
        || IntStream.range(1, line.length())
            .anyMatch(
                at -> line.startsWith("  ", at) && Character.isLetterOrDigit(line.charAt(at - 1)));
  }

  /** A notice, or a line on what it takes in place of something that it lacks. */
  static boolean isAside(String line) {
    return isNotice(line) || (TAKES_ANOTHER.areIn(line) && !LABELLED.matcher(line).find());
  }

  /** A line of a log, a hint or a warning. */
  static boolean isNotice(String line) {
    return NOTICE.open(line);
  }

  /** It only tells what the tool is about to do, as in "Reading the file...". */
  static boolean narrates(String line) {
    return (line.endsWith("...") || line.endsWith("…"))
        && Character.isLetter(line.charAt(0))
        && !hasColumns(line);
  }
}
