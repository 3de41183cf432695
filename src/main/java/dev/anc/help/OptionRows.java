package dev.anc.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the rows of option tables, and tells them from wrapped text that starts with a dash. */
final class OptionRows {
  /** How far a long name stands from the start of a row that also has a short one, at most. */
  private static final int SHORT_NAME_WIDTH = 8;

  private static final int UNKNOWN = Integer.MAX_VALUE;

  private final Section section;
  private final BitSet taken;
  private final List<OptionRow> rows = new ArrayList<>();
  private final BitSet nameColumns = new BitSet();
  private @Nullable OptionRow open;
  private int rowIndent;
  private int descriptionColumn = UNKNOWN;
  private boolean rowStandsApart;
  private Line previous = Line.ABSENT;

  private OptionRows(Section section, BitSet taken) {
    this.section = section;
    this.taken = taken;
  }

  /** The rows of a section, whose lines it marks as taken. */
  static List<OptionRow> in(Section section, BitSet taken) {
    OptionRows reader = new OptionRows(section, taken);
    List<Line> lines = section.lines();
    int i = 0;
    while (i < lines.size()) {
      Line line = lines.get(i++);
      if (taken.get(line.number())) {
        continue;
      }
      boolean leadsRun =
          i < lines.size()
              && lines.get(i).indent() == line.indent()
              && lines.get(i).text().startsWith("-");
      if (leadsRun && wrapsNames(line)) {
        taken.set(line.number());
        line = withNames(line, lines.get(i++));
      }
      reader.read(line, leadsRun);
      reader.previous = line;
    }
    return reader.rows;
  }

  private static boolean wrapsNames(Line line) {
    return line.text().startsWith("-") && line.text().endsWith(",") && !line.text().contains(" ");
  }

  private static Line withNames(Line names, Line row) {
    return new Line(row.number(), row.indent(), names.text() + " " + row.text());
  }

  private void read(Line line, boolean leadsRun) {
    OptionRow row = open;
    if (line.isBlank()) {
      if (row != null) {
        row.lines().add("");
      }
      return;
    }
    boolean starred = line.text().startsWith("* ") || line.text().startsWith("*-");
    Line bare = starred ? line.from(1) : withoutPlusName(line);
    Optional<OptionTerm> term = OptionTerm.of(bare.text());
    if (term.isPresent() && startsRow(bare, term.get(), leadsRun)) {
      start(bare, term.get(), starred);
    } else if (row != null && describes(line)) {
      row.lines().add(line.text());
      descriptionColumn = Math.min(descriptionColumn, line.indent());
      taken.set(line.number());
    } else {
      open = null;
    }
  }

  /** A name with a plus is not kept, but the names beside it are. */
  private static Line withoutPlusName(Line line) {
    boolean hasPlusName = line.text().startsWith("+") && line.text().startsWith(", -", 2);
    return hasPlusName ? line.from(3) : line;
  }

  private boolean startsRow(Line line, OptionTerm term, boolean leadsRun) {
    if (section.topic() == Topic.EXAMPLES && (line.gap() < 0 || previous.text().endsWith("\\"))) {
      return false;
    }
    if (open == null) {
      boolean continuesProse = !previous.isBlank() && !previous.text().endsWith(":");
      boolean isDescribed = term.setApart() && term.end() < line.text().length();
      if (continuesProse && previous.indent() == line.indent()) {
        return isDescribed || (term.setApart() && previous.gap() > 0);
      }
      return term.setApart()
          || (line.indent() > 0 && (leadsRun || startsLikeDescription(line, term)));
    }
    if (line.indent() <= rowIndent) {
      return term.setApart() || (!previous.isBlank() && descriptionColumn > rowIndent);
    }
    if (line.indent() >= descriptionColumn) {
      return false;
    }
    return nameColumns.get(line.indent())
        || line.indent() <= rowIndent + SHORT_NAME_WIDTH
        || (term.setApart() && line.gap() > 0);
  }

  private boolean startsLikeDescription(Line line, OptionTerm term) {
    char first = line.text().charAt(term.end());
    return Character.isUpperCase(first)
        || (Character.isLetter(first) && section.topic() == Topic.OPTIONS);
  }

  private boolean describes(Line line) {
    if (line.indent() > rowIndent) {
      return !previous.isBlank()
          || descriptionColumn == UNKNOWN
          || line.indent() >= descriptionColumn;
    }
    // Where blank lines part the rows, a description needs no indent.
    boolean isFlush = descriptionColumn == UNKNOWN || descriptionColumn == rowIndent;
    return line.indent() == rowIndent
        && isFlush
        && rowStandsApart
        && !previous.isBlank()
        && line.gap() < 0;
  }

  private void start(Line line, OptionTerm term, boolean starred) {
    String description = line.text().substring(term.end());
    List<String> lines = new ArrayList<>(List.of(description));
    OptionRow row = new OptionRow(term, starred, lines, section.heading());
    rows.add(row);
    open = row;
    rowIndent = line.indent();
    rowStandsApart = previous.isBlank();
    descriptionColumn = description.isEmpty() ? UNKNOWN : line.indent() + term.end();
    for (int offset : term.nameOffsets()) {
      nameColumns.set(line.indent() + offset);
    }
    taken.set(line.number());
  }
}
