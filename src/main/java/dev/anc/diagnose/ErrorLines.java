package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.regex.Pattern;

/** What a single line says about success. */
final class ErrorLines {
  /** Marks, a time, or the tool's name may stand before the word that counts. */
  private static final Pattern LABELLED =
      Pattern.compile(
          "^[^\\p{L}]{0,40}(?:[\\w.-]{1,30}(?: [\\w-]{1,30}){0,3}: )?"
              + "(?:(?i:error|fatal)(?: error)?[:!\\]]|(?:ERROR|FATAL|ERR!?) )\\s*\\S"
              + "|^\\{.{0,200}\"(?:error\": ?[\"{][^\"}]|(?:ok|success)\": ?false)");

  private static final Phrases OPENS_A_FAILURE =
      new Phrases(
          "error, invalid, unknown, cannot, can't, could not, couldn't, unable to, failed, no such");
  private static final Phrases FAILURE =
      new Phrases(
          "not found, does not exist, doesn't exist, no such file, no such directory, failed");

  /** The tool goes on after such an error, whatever its label. */
  private static final Phrases GOES_ON =
      new Phrases(
          "warn, warning, skipp*, ignoring, ignored, falling back, 0 error*, 0 failed, update* * check*, check* * update*, check* * version");

  /** Without a label, these tell what it does about the lack. */
  private static final Phrases MAKES_DO = new Phrases("using, creating, note");

  private static final Phrases NOTICE = new Phrases("warn, warning, info, debug, note, notice");

  private ErrorLines() {}

  static boolean isLabelled(String line) {
    return LABELLED.matcher(line).find() && !GOES_ON.areIn(line);
  }

  /** Also a label that stands alone above its message. */
  static boolean opensAnError(String line) {
    return line.equals("Error") || LABELLED.matcher(line).find();
  }

  static boolean tellsOfFailure(String line) {
    String afterName = line.substring(line.indexOf(": ") + 1);
    boolean isNamed =
        line.indexOf(": ") > 0 && Words.of(ErrorParser.before(line, ": ")).size() <= 3;
    return isLabelled(line)
        || ((OPENS_A_FAILURE.open(line)
                || (isNamed && OPENS_A_FAILURE.open(afterName))
                || FAILURE.areIn(line))
            && !GOES_ON.areIn(line)
            && (OPENS_A_FAILURE.open(line) && !line.contains(",") || !MAKES_DO.areIn(line)));
  }

  /** A line of a log, or a warning. */
  static boolean isNotice(String line) {
    return NOTICE.open(line);
  }
}
