package dev.anc.help;

import java.util.regex.Pattern;

/** Recognises an error message, which may quote a usage line without being help. */
final class Complaint {
  private static final Pattern ERROR =
      Pattern.compile("(?im)^(?:[^:\\n]{1,60}+: )?(?:error|fatal):");
  private static final Pattern REJECTION =
      Pattern.compile(
          "(?i)\\b(?:unknown|unrecogni[sz]ed|invalid|illegal|unexpected|missing|no such) ");
  private static final Pattern POINTER =
      Pattern.compile("(?i)\\b(?:try|see|run|use) [^\\n]{0,80}help");

  /** An error with its usage line is short; a longer text is help, whatever it mentions. */
  private static final int MAX_LENGTH = 2000;

  private Complaint() {}

  static boolean matches(String text) {
    return text.length() <= MAX_LENGTH
        && (ERROR.matcher(text).find()
            || (REJECTION.matcher(text).find() && POINTER.matcher(text).find()));
  }
}
