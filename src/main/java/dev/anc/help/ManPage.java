package dev.anc.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Undoes what a man page's formatter adds: the running head and foot, and justified lines. */
final class ManPage {
  private static final Pattern RUNNING_HEAD =
      Pattern.compile("[\\w.:+-]++\\(\\d\\w*+\\) .*\\(\\d\\w*+\\)");

  /** How far a tagged paragraph's text stands from its tag. */
  private static final int TAG_WIDTH = 7;

  private ManPage() {}

  static boolean matches(List<Line> lines) {
    for (Line line : lines) {
      if (!line.isBlank()) {
        return RUNNING_HEAD.matcher(line.text()).matches();
      }
    }
    return false;
  }

  static List<Line> body(List<Line> lines) {
    List<Line> body = new ArrayList<>();
    for (Line line : lines) {
      boolean isRunning = line.indent() == 0 && line.gap() > 0 && line.text().endsWith(")");
      body.add(new Line(line.number(), line.indent(), isRunning ? "" : ragged(line.text())));
    }
    return body;
  }

  /** Short runs of spaces are padding, and would be taken for the gap between two columns. */
  private static String ragged(String text) {
    StringBuilder ragged = new StringBuilder();
    int spaces = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == ' ') {
        spaces++;
        continue;
      }
      boolean isGap = spaces > 3 || (i == TAG_WIDTH && text.indexOf(' ') == i - spaces);
      ragged.append(" ".repeat(isGap ? spaces : Math.min(spaces, 1))).append(text.charAt(i));
      spaces = 0;
    }
    return ragged.toString();
  }
}
