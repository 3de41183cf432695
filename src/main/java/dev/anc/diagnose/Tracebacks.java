package dev.anc.diagnose;

import java.util.ArrayList;
import java.util.List;

/** The block in which Python shows how it came to an exception. */
final class Tracebacks {
  /** It may also stand inside a box. */
  static final String MARK = "Traceback (most recent call last)";

  private Tracebacks() {}

  /** Whether it names the place of a frame, whose line of source follows. */
  static boolean opensAFrame(String line) {
    return line.startsWith("  File \"");
  }

  /** Without the frames and their lines of source, whose words are no message. */
  static List<String> without(List<String> lines) {
    List<String> kept = new ArrayList<>();
    boolean inATrace = false;
    for (String line : lines) {
      inATrace =
          line.contains(MARK)
              || opensAFrame(line)
              || (inATrace && (line.isEmpty() || " │╰".indexOf(line.charAt(0)) >= 0));
      if (!inATrace) {
        kept.add(line);
      }
    }
    return kept;
  }
}
