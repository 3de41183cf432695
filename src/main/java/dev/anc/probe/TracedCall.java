package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;

/**
 * One line of strace's log, such as {@code 7 openat(AT_FDCWD</work>, "a", O_RDONLY) = -1 ENOENT}.
 *
 * @param base the folder that a relative path starts from; empty if the line does not tell
 * @param baseIsCurrent whether that is the working directory of the process
 */
record TracedCall(
    String pid,
    String name,
    String base,
    boolean baseIsCurrent,
    String path,
    boolean wantsAFolder,
    Result result) {

  enum Result {
    FOUND,
    ABSENT,
    OTHER
  }

  private static final int MAX_LINE = 20_000;

  /** Empty for a line of another shape, and for a call with no path. */
  static Optional<TracedCall> of(String line) {
    int space = line.indexOf(' ');
    int open = line.indexOf('(');
    int quote = line.indexOf('"');
    int equals = line.lastIndexOf(" = ");
    if (space < 1 || open < space || quote < open || line.length() > MAX_LINE) {
      return Optional.empty();
    }
    int angle = line.indexOf('<', open);
    boolean hasBase = angle > 0 && angle < quote;
    int baseEnd = hasBase ? line.indexOf(">, \"", angle) : open;
    int start = hasBase ? baseEnd + 4 : quote + 1;
    int end = closingQuote(line, start);
    if (baseEnd < 0 || end <= start || equals < end) {
      return Optional.empty();
    }
    return Optional.of(
        new TracedCall(
            line.substring(0, space),
            line.substring(space, open).strip(),
            hasBase ? unescaped(line.substring(angle + 1, baseEnd)) : "",
            line.startsWith("AT_FDCWD<", open + 1),
            unescaped(line.substring(start, end)),
            line.indexOf("O_DIRECTORY", end) > 0,
            !line.startsWith("-", equals + 3)
                ? Result.FOUND
                : line.startsWith("-1 ENOENT", equals + 3) ? Result.ABSENT : Result.OTHER));
  }

  private static int closingQuote(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return at < line.length() ? at : -1;
  }

  /** Bytes outside printable ASCII are written as in C, mostly in octal. */
  private static String unescaped(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      char letter = text.charAt(at++);
      if (letter != '\\' || at == text.length()) {
        bytes.write(letter);
        continue;
      }
      int digits = at;
      while (digits < Math.min(at + 3, text.length()) && isOctal(text.charAt(digits))) {
        digits++;
      }
      int control = "tnvfr".indexOf(text.charAt(at));
      bytes.write(
          digits > at
              ? Integer.parseInt(text, at, digits, 8)
              : control >= 0 ? '\t' + control : text.charAt(at));
      at = Math.max(digits, at + 1);
    }
    return bytes.toString(UTF_8);
  }

  private static boolean isOctal(char letter) {
    return letter >= '0' && letter <= '7';
  }
}
