package dev.anc.help;

import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one section as a list of commands. */
final class CommandRows {
  private static final Pattern ALIAS_NOTE =
      Pattern.compile(" ?[\\[(]alias(?:es)?: ([\\w, -]++)[\\])]");
  private static final int NONE = -1;

  /**
   * A command and where its row stands.
   *
   * @param summaryColumn where the summary starts on the row's own line; negative if it does not
   */
  record Found(HelpCommand command, int indent, int summaryColumn, int firstLine, int lastLine) {}

  private final Section section;
  private final List<Line> lines = new ArrayList<>();
  private final Program program;
  private final List<Found> found = new ArrayList<>();
  private final BitSet summaryColumns = new BitSet();
  private final boolean isRightAligned;

  private CommandRows(Section section, Program program, BitSet taken) {
    this.section = section;
    this.program = program;
    for (Line line : section.lines()) {
      if (!taken.get(line.number())) {
        lines.add(withoutBullet(line));
        if (line.gap() > 0) {
          summaryColumns.set(line.from(line.gap()).indent());
        }
      }
    }
    List<Line> rows = lines.stream().filter(CommandRows::isRowWithGap).toList();
    this.isRightAligned =
        rows.size() > 2
            && rows.stream().map(row -> row.indent() + row.gap()).distinct().count() == 1;
  }

  static List<Found> in(Section section, Program program, BitSet taken) {
    CommandRows reader = new CommandRows(section, program, taken);
    int next = 0;
    while (next < reader.lines.size()) {
      next = reader.read(next);
    }
    return reader.found;
  }

  private static Line withoutBullet(Line line) {
    boolean hasBullet =
        line.text().startsWith(" ", 1) && "-*•$".indexOf(line.text().charAt(0)) >= 0;
    return hasBullet ? line.from(1) : line;
  }

  /** Reads the row at the index, and gives the index after it. */
  private int read(int index) {
    Line line = lines.get(index);
    if (line.isBlank() || readNameList(index)) {
      return index + 1;
    }
    Row row = split(line);
    boolean hasSummary = !row.description().isEmpty();
    Line below = at(index + 1);
    boolean isDescribedBelow = !below.isBlank() && below.indent() > line.indent();
    boolean isGroupCaption = !hasSummary && isDescribedBelow && isRowWithGap(below);
    boolean isMarked =
        hasSummary
            ? line.gap() > 0 || line.text().contains(" - ")
            : isDescribedBelow
                && (line.indent() > 0 || Character.isUpperCase(below.text().charAt(0)));
    Optional<CommandTerm> term = CommandTerm.of(row.term(), program, isMarked);
    if (term.isEmpty() || isGroupCaption || (isDescribedBelow && isOwnCaption(line, below))) {
      return hasSummary && line.gap() > 0 && !line.text().startsWith("{")
          ? skipWrapped(index, row)
          : index + 1;
    }
    if (!hasSummary && !isDescribedBelow && !mayStandAlone(index)) {
      return index + 1;
    }
    int indent = line.indent() + term.get().nameOffset();
    int end = index + 1;
    while (end < lines.size() && isInside(end, indent)) {
      end++;
    }
    int column = hasSummary ? summaryColumn(line, row) : NONE;
    HelpCommand command = command(term.get(), summary(row, index + 1, end));
    found.add(new Found(command, indent, column, line.number(), lines.get(end - 1).number()));
    return end;
  }

  /** In a tree of commands, the page's own command stands above those below it. */
  private boolean isOwnCaption(Line line, Line below) {
    String path = String.join(" ", program.path());
    return !path.isEmpty()
        && (line.text().equals(path) || line.text().startsWith(path + " ["))
        && CommandTerm.of(below.text(), program, false).isPresent();
  }

  /** A name that fills its column is parted from its summary by one space only. */
  private Row split(Line line) {
    int space = line.text().indexOf(' ');
    if (line.gap() < 0 && space > 0 && summaryColumns.get(line.indent() + space + 1)) {
      return new Row(
          Parts.trim(line.text().substring(0, space), ":"), line.text().substring(space + 1));
    }
    Row row = Row.split(line.text());
    Row rest = Row.split(row.description());
    boolean hasSyntaxColumn =
        !rest.description().isEmpty() && Brackets.enclose(Phrases.first(rest.term()));
    return hasSyntaxColumn ? new Row(row.term() + " " + rest.term(), rest.description()) : row;
  }

  private static int summaryColumn(Line line, Row row) {
    return line.indent() + line.text().length() - row.description().length();
  }

  private static boolean isRowWithGap(Line line) {
    return line.gap() > 0
        && Phrases.isCommandName(Parts.trim(Phrases.first(line.text()), ",:"))
        && Phrases.functionWords(line.text().substring(0, line.gap())) == 0;
  }

  /** A row that is no command still has a summary, whose wrapped words are no commands either. */
  private int skipWrapped(int index, Row row) {
    int column = summaryColumn(lines.get(index), row);
    int end = index + 1;
    while (end < lines.size() && lines.get(end).indent() >= column) {
      end++;
    }
    return end;
  }

  /** A word with no summary is a row only in line with the rows above it. */
  private boolean mayStandAlone(int index) {
    Line line = lines.get(index);
    if (found.isEmpty()) {
      Line above = at(index - 1);
      return above.isBlank() || above.indent() < line.indent() || above.text().startsWith("{");
    }
    Found last = found.get(found.size() - 1);
    return line.indent() == last.indent() && (line.indent() > 0 || last.summaryColumn() == NONE);
  }

  private boolean isInside(int index, int indent) {
    Line line = lines.get(index).isBlank() ? at(index + 1) : lines.get(index);
    return !line.isBlank()
        && line.indent() > indent
        && !((isRightAligned || lines.get(index).isBlank()) && isRowWithGap(line));
  }

  private String summary(Row row, int start, int end) {
    List<String> summary = new ArrayList<>(List.of(row.description()));
    for (Line line : lines.subList(start, end)) {
      if (line.isBlank() || line.text().startsWith("Usage:") || isRowWithGap(line)) {
        break;
      }
      summary.add(line.text());
    }
    return Phrases.join(summary);
  }

  private HelpCommand command(CommandTerm term, String summary) {
    List<String> aliases = new ArrayList<>(term.aliases());
    Matcher note = ALIAS_NOTE.matcher(summary);
    if (note.find()) {
      aliases.addAll(Phrases.items(note.group(1)));
    }
    return new HelpCommand(
        term.name(),
        List.copyOf(aliases),
        note.replaceAll("").strip(),
        term.operands(),
        section.heading(),
        term.leading());
  }

  /** Takes a line of names alone, parted by commas or set in columns; false if it is none. */
  private boolean readNameList(int index) {
    Line line = lines.get(index);
    String text = Parts.trim(line.text(), ".");
    List<String> names = Phrases.items(text);
    boolean hasCommas = line.gap() < 0 && text.split(",", -1).length >= names.size();
    boolean isGrid = !text.contains(",") && text.split(" {2,}+", -1).length == names.size();
    boolean continuesList =
        !found.isEmpty()
            && found.get(found.size() - 1).lastLine() == line.number() - 1
            && at(index - 1).text().endsWith(",");
    boolean isDescribed = at(index + 1).indent() > line.indent();
    boolean isList = hasCommas ? names.size() >= 2 || continuesList : isGrid && names.size() >= 3;
    if (!isList || isDescribed || section.topic() != Topic.COMMANDS) {
      return false;
    }
    for (String name : names) {
      if (!Phrases.isCommandName(name)) {
        return false;
      }
    }
    for (String name : names) {
      HelpCommand command = new HelpCommand(name, List.of(), "", List.of(), section.heading());
      found.add(new Found(command, line.indent(), NONE, line.number(), line.number()));
    }
    return true;
  }

  private Line at(int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : Line.ABSENT;
  }
}
