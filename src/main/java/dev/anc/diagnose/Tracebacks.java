package dev.anc.diagnose;

import java.util.ArrayList;
import java.util.List;

/** The block in which Python shows how it came to an exception. */
final class Tracebacks {
  /** It may also stand inside a box. */
  static final String MARK = "Traceback (most recent call last)";

  private Tracebacks() {}

  /** Without the frames and their lines of source, whose words are no message. */
  static List<String> without(List<String> lines) {
    List<String> kept = new ArrayList<>();
    boolean inATrace = false;
    for (String line : lines) {
      inATrace =
          line.contains(MARK)
              || line.startsWith("  File \"")
              || (inATrace && (line.isEmpty() || " │╰".indexOf(line.charAt(0)) >= 0));
      if (!inATrace) {
        kept.add(line);
      }
    }
    return kept;
  }
}
