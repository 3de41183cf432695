package dev.anc.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A row of a plain two-column table: a term, and a description that may wrap or start below it. */
record Row(String term, List<String> lines) {
  private static final List<String> SEPARATORS = List.of("  ", ": ", " - ", " = ", " — ", " – ");

  Row(String term, String description) {
    this(term, List.of(description));
  }

  String description() {
    return Phrases.join(lines);
  }

  /**
   * The rows that start at the lines which the test accepts, unless they lie inside another row.
   */
  static List<Row> in(List<Line> lines, Predicate<Line> startsRow) {
    List<Row> rows = new ArrayList<>();
    int i = 0;
    while (i < lines.size()) {
      Line line = lines.get(i++);
      if (line.isBlank() || !startsRow.test(line)) {
        continue;
      }
      Row head = split(line.text());
      List<String> description = new ArrayList<>(head.lines);
      while (i < lines.size() && continues(lines.get(i), line, startsRow)) {
        description.add(lines.get(i++).text());
      }
      rows.add(new Row(head.term, description));
    }
    return rows;
  }

  /** One line, cut at its first gap, colon or dash outside brackets. */
  static Row split(String text) {
    int i = 0;
    while (i < text.length()) {
      for (String separator : SEPARATORS) {
        if (text.startsWith(separator, i) && i > 0) {
          return new Row(
              text.substring(0, i).strip(),
              withoutSign(text.substring(i + separator.length()).strip()));
        }
      }
      i = Brackets.skip(text, i);
    }
    return new Row(text.endsWith(":") ? text.substring(0, text.length() - 1) : text, "");
  }

  private static String withoutSign(String text) {
    boolean hasSign =
        text.length() > 1 && "-:=#–—".indexOf(text.charAt(0)) >= 0 && text.charAt(1) == ' ';
    return hasSign ? text.substring(2).strip() : text;
  }

  /** Terms may be right-aligned, so a row with its own gap a little further in is the next row. */
  private static boolean continues(Line line, Line head, Predicate<Line> startsRow) {
    if (line.isBlank()) {
      return true;
    }
    boolean isAligned =
        line.indent() <= head.indent() + 3 && line.gap() > 0 && startsRow.test(line);
    return line.indent() > head.indent() && !isAligned;
  }
}
