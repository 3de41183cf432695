package dev.anc.diagnose;

import dev.anc.probe.FileChange;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells apart the runs that exit 0 with no complaint. */
final class Successes {
  private static final Set<String> NO_DATA = Set.of("[]", "{}", "null", "[", "]", "{", "}");
  private static final Phrases OPENS_WITH_NOTHING = new Phrases("no, nothing, none, not");
  private static final Phrases NOTHING =
      new Phrases(
          "nothing to, is empty, are no, is no, have no, has no, no * found, no * yet, found 0,"
              + " already up to date, not logged in, not configured, not implemented");
  private static final Phrases ALL_IS_WELL = new Phrases("no problem*, no error*, no violation*");
  private static final Phrases STEP = new Phrases("info");

  private Successes() {}

  static Reading read(Transcript run) {
    if (run.showsUsage()) {
      return Reading.of(RunKind.USAGE);
    }
    List<FileChange> changes =
        Activity.lastingChanges(run.seen()).stream()
            .filter(change -> !Activity.isARefresh(change))
            .toList();
    List<String> said = said(run);
    if (NO_DATA.containsAll(said)
        || (!run.outLines().isEmpty() && NO_DATA.containsAll(run.outLines()))
        || (said.size() == 1 && (isTableHead(said.get(0)) || run.out().strip().endsWith(":")))
        || (run.outLines().size() > 2
            && run.outLines().stream().allMatch(line -> line.startsWith("# ")))
        || hasOnlyHeadings(Escapes.strip(Printable.cut(run.out(), 4000)))) {
      return Reading.of(changes.isEmpty() ? RunKind.EMPTY : RunKind.CLEAN);
    }
    // Any first call may make the tool's settings in the home.
    if (changes.stream().anyMatch(change -> change.area() == FileChange.Area.WORK)) {
      return Reading.of(RunKind.CLEAN);
    }
    return said.size() <= HiddenFailures.BRIEF && saysNothing(said.get(0))
        ? new Reading(RunKind.EMPTY, said.get(0), ProseNeeds.in(run))
        : Reading.of(RunKind.CLEAN);
  }

  /** A tool that speaks only through its log tells the outcome in the last step there. */
  private static List<String> said(Transcript run) {
    List<String> lines = run.lines().stream().map(LogLines::unwrap).toList();
    List<String> said =
        lines.stream()
            .filter(line -> !ErrorLines.isNotice(line) && !ErrorLines.narrates(line))
            .toList();
    return said.isEmpty()
        ? lines.stream().filter(STEP::open).reduce((earlier, later) -> later).stream().toList()
        : said;
  }

  private static boolean saysNothing(String line) {
    return !ALL_IS_WELL.open(line)
        && (line.startsWith("0 ") || OPENS_WITH_NOTHING.open(line) || NOTHING.areIn(line));
  }

  /** It has underlined headings, and beside them only heads of tables and remarks in brackets. */
  private static boolean hasOnlyHeadings(String out) {
    List<String> lines = out.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return lines.size() > 1
        && lines.stream().anyMatch(Successes::isARule)
        && IntStream.range(0, lines.size())
            .allMatch(i -> isARule(lines.get(i)) || isAHeading(lines, i));
  }

  private static boolean isAHeading(List<String> lines, int at) {
    String line = lines.get(at);
    return (at + 1 < lines.size() && isARule(lines.get(at + 1)) && !isFramed(lines, at))
        || (line.startsWith("(") && line.endsWith(")"))
        || (isTableHead(line)
            && at > 1
            && lines.subList(at - 2, at).stream()
                .noneMatch(above -> ErrorLines.hasColumns(above) || isTableHead(above)));
  }

  /** The rule above it is that of a heading, so the one below only closes the data. */
  private static boolean isFramed(List<String> lines, int at) {
    return at > 1 && isARule(lines.get(at - 1));
  }

  private static boolean isARule(String line) {
    return line.length() > 2
        && line.codePoints().noneMatch(Character::isLetterOrDigit)
        && line.chars().anyMatch(c -> "=-─━".indexOf(c) >= 0);
  }

  /** Its cells are in capitals, or three or more each open with one. */
  private static boolean isTableHead(String line) {
    List<String> cells =
        Stream.of(
                line.replace(" : ", "\t").replace(" | ", "\t").replace("  ", "\t").split("\t", -1))
            .map(String::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    return cells.size() > (line.equals(line.toUpperCase(Locale.ROOT)) ? 1 : 2)
        && cells.stream()
            .allMatch(
                cell ->
                    Character.isUpperCase(cell.charAt(0))
                        && cell.chars()
                            .noneMatch(letter -> Character.isDigit(letter) || letter == ':'));
  }
}
