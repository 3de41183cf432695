package dev.anc.diagnose;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Takes off what a logger puts around a message. */
final class LogLines {
  private static final Set<String> LEVELS = Words.set("debug info warn warning error fatal");
  private static final Map<String, String> SHORT_LEVELS =
      Map.of("DBG", "debug", "INF", "info", "WRN", "warning", "ERR", "error", "FTL", "fatal");
  private static final String LEVEL = "level=";
  private static final String MESSAGE = " msg=\"";

  private LogLines() {}

  /** The message without its time, and behind its level and a colon if it has a level. */
  static String unwrap(String line) {
    if ((line.startsWith("time=") || line.startsWith(LEVEL))
        && line.contains(LEVEL)
        && line.contains(MESSAGE)) {
      return ofFields(line);
    }
    String first = Parts.before(line, " ");
    String[] parts = line.split(" ", 3);
    if (parts.length == 3
        && SHORT_LEVELS.containsKey(parts[1])
        && first.contains(":")
        && Character.isDigit(first.charAt(0))) {
      return SHORT_LEVELS.get(parts[1]) + ": " + parts[2];
    }
    if (!LEVELS.contains(first.toLowerCase(Locale.ROOT))) {
      return withoutTime(line);
    }
    String rest = withoutDashes(line.substring(first.length()));
    String message = withoutTime(rest);
    return message.equals(rest) ? line : first + ": " + message;
  }

  /** Also without the tool's name, where that stands before a level. */
  static String unwrap(String line, String tool) {
    String rest = line.startsWith(tool + " ") ? line.substring(tool.length() + 1) : "";
    String level = Parts.before(rest, " ");
    return LEVELS.contains(level) ? level + ":" + rest.substring(level.length()) : unwrap(line);
  }

  /** As in {@code level=error msg="no such zone" id=1}. */
  private static String ofFields(String line) {
    String level = Parts.before(line.substring(line.indexOf(LEVEL) + LEVEL.length()), " ");
    String quoted = line.substring(line.indexOf(MESSAGE) + MESSAGE.length());
    String message = Parts.before(quoted.replace("\\\"", "'"), "\"");
    return level + ": " + message.replace("\\n", " ").strip();
  }

  private static String withoutTime(String line) {
    int end = 0;
    while (end < line.length() && "0123456789-/:.,+TZ ".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    int minutes = line.substring(0, end).indexOf(':');
    int space = line.indexOf(' ', minutes + 1);
    boolean isATime = minutes >= 2 && space >= minutes + ":00:00".length() && space < end;
    return isATime ? withoutDashes(line.substring(space)) : line;
  }

  private static String withoutDashes(String text) {
    String rest = text.strip();
    return rest.startsWith("- ") || rest.startsWith("-- ") ? rest.substring(2).strip() : rest;
  }

  /** Without the strokes of a box, and the mark that some frameworks put before each line. */
  static String tidy(String line) {
    char[] letters = line.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if ((letters[i] >= '\u2500' && letters[i] <= '\u257f') || (i < 2 && letters[i] == '›')) {
        letters[i] = ' ';
      }
    }
    return new String(letters).strip();
  }
}
