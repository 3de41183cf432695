package dev.anc.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.text.Escapes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Turns what a tool printed into plain lines of bounded length and number. */
final class Normaliser {
  /** The longest real pages have a few hundred kilobytes; what lies past a limit is not read. */
  static final int MAX_CHARACTERS = 1 << 20;

  private static final int MAX_LINES = 20_000;
  private static final int MAX_LINE_LENGTH = 2000;
  private static final int TAB_STOP = 8;
  private static final String BOX_TOPS = "╭┌┏╔";

  private Normaliser() {}

  static List<Line> lines(String output) {
    String text = Escapes.strip(output.substring(0, Math.min(output.length(), MAX_CHARACTERS)));
    List<Line> lines = new ArrayList<>();
    Iterator<String> printed = text.lines().iterator();
    while (printed.hasNext() && lines.size() < MAX_LINES) {
      String line = printed.next();
      lines.add(Line.of(lines.size(), isPlain(line) ? line : unboxed(plain(line))));
    }
    return dedented(lines);
  }

  /** True of most lines, which then need no copy. */
  private static boolean isPlain(String line) {
    for (byte each : line.getBytes(UTF_8)) {
      if (each < ' ' || each > '~') {
        return false;
      }
    }
    return line.length() <= MAX_LINE_LENGTH;
  }

  private static String plain(String raw) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < raw.length() && line.length() < MAX_LINE_LENGTH; i++) {
      char c = raw.charAt(i);
      switch (c) {
        case '\b' -> line.setLength(Math.max(0, line.length() - 1));
        // Never one space only, since a tab parts columns.
        case '\t' -> line.append(" ".repeat(Math.max(2, TAB_STOP - line.length() % TAB_STOP)));
        case '\u00a0' -> line.append(' ');
        case '\u2010', '\u2011', '\u2212' -> line.append('-');
        default -> {
          if (!Character.isISOControl(c) && c != '\ufeff') {
            line.append(c);
          }
        }
      }
    }
    return line.toString();
  }

  /** The title in a box's top edge becomes a heading, and every other stroke a space. */
  private static String unboxed(String line) {
    char[] characters = line.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '\u2500' && characters[i] <= '\u257f') {
        characters[i] = ' ';
      }
    }
    String text = new String(characters);
    boolean isTitle = !text.isBlank() && BOX_TOPS.indexOf(line.strip().charAt(0)) >= 0;
    return isTitle ? text.strip() + ":" : text;
  }

  private static List<Line> dedented(List<Line> lines) {
    int margin = MAX_LINE_LENGTH;
    for (Line line : lines) {
      margin = line.isBlank() ? margin : Math.min(margin, line.indent());
    }
    List<Line> moved = new ArrayList<>();
    for (Line line : lines) {
      moved.add(new Line(line.number(), Math.max(0, line.indent() - margin), line.text()));
    }
    return moved;
  }
}
