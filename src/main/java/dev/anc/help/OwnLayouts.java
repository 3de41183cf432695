package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the commands of a page that has no table of them under a heading. Examples, lists of values
 * and ordinary output can look the same, and a false command gets run, so the names of a layout
 * must include usual verbs unless something else shows that they are commands.
 */
final class OwnLayouts {
  private static final Set<Topic> MAY_HOLD_ROWS =
      Set.of(Topic.OTHER, Topic.USAGE, Topic.DESCRIPTION);
  private static final Set<String> ANY_ARGUMENTS = Words.set("arg args argument arguments");

  /** The words that may stand around "commands" before a list of them. */
  private static final Set<String> LIST_LEAD =
      Words.set(
          "command commands subcommand subcommands the are is one of where available valid"
              + " supported possible known all following must be can");

  private static final int MAX_WRAPPED_LINES = 20;

  /** A command, and the line that shows it. */
  private record Entry(HelpCommand command, Line line) {}

  private final List<Section> sections;
  private final Program program;
  private final BitSet taken;
  private final boolean hasSlot;
  private final boolean hasUsage;
  private final boolean takesOperands;

  OwnLayouts(List<Section> sections, Program program, List<UsagePattern> patterns, BitSet taken) {
    this.sections = sections;
    this.program = program;
    this.taken = taken;
    this.hasSlot = patterns.stream().anyMatch(UsagePattern::hasSlot);
    this.hasUsage = !patterns.isEmpty();
    this.takesOperands =
        !hasSlot
            && patterns.stream()
                .flatMap(pattern -> pattern.positionals().stream())
                .anyMatch(token -> !ANY_ARGUMENTS.contains(Phrases.lower(token.name())));
  }

  boolean hasSlot() {
    return hasSlot;
  }

  /** Rows such as {@code tool add <item>}, wherever they stand. */
  List<HelpCommand> afterTheToolsName() {
    List<Entry> entries = new ArrayList<>();
    for (Section section : sections) {
      if (MAY_HOLD_ROWS.contains(section.topic()) || section.topic() == Topic.OPTIONS) {
        entries.addAll(rows(section, true));
      }
    }
    int names = names(entries).size();
    int verbs = UsageCommands.verbsAmong(names(entries));
    boolean areDescribed = entries.stream().noneMatch(entry -> entry.command().summary().isEmpty());
    boolean areCommands =
        takesOperands
            ? verbs >= 2
            : names >= 2 && (verbs > 0 || (areDescribed && (hasSlot || names > 3)));
    return areCommands ? take(entries) : List.of();
  }

  /** Rows such as {@code add: Add one}. Each section must hold up by itself. */
  List<HelpCommand> plainRows() {
    List<HelpCommand> commands = new ArrayList<>();
    for (Section section : sections) {
      if (!takesOperands
          && MAY_HOLD_ROWS.contains(section.topic())
          && !section.heading().contains(" -")) {
        List<Entry> entries = rows(section, false);
        int names = names(entries).size();
        int verbs = UsageCommands.verbsAmong(names(entries));
        // With no usage, the text may be a report of "name: value" lines.
        boolean areCommands =
            hasUsage ? verbs >= 2 && verbs * 3 >= names : verbs >= 3 && verbs * 2 >= names;
        if (areCommands && (hasUsage || entries.stream().allMatch(OwnLayouts::isExplained))) {
          commands.addAll(take(entries));
        }
      }
    }
    return commands;
  }

  /** A list behind the word, as in {@code commands are: add, list} or {@code COMMANDS{a, b}}. */
  List<HelpCommand> inOneLine() {
    for (Section section : sections) {
      List<Line> lines = section.lines();
      for (int i = 0; i < lines.size() && section.topic() != Topic.EXAMPLES; i++) {
        int start = taken.get(lines.get(i).number()) ? -1 : startOfList(lines.get(i).text());
        List<String> names = start < 0 ? List.of() : listed(lines, i, start);
        if (names.size() >= 2 && (hasSlot || UsageCommands.verbsAmong(names) > 0)) {
          return names.stream()
              .map(name -> new HelpCommand(name, List.of(), "", List.of(), ""))
              .toList();
        }
      }
    }
    return List.of();
  }

  /** Behind the sign that follows a clause such as "the commands are"; negative without one. */
  private static int startOfList(String text) {
    int clause = 0;
    for (int i = 0; i < text.length(); i++) {
      boolean opensList = ":={[(".indexOf(text.charAt(i)) >= 0;
      if (opensList && announcesCommands(text.substring(clause, i))) {
        return i + 1;
      }
      clause = opensList || ",.;".indexOf(text.charAt(i)) >= 0 ? i + 1 : clause;
    }
    return -1;
  }

  private static boolean announcesCommands(String clause) {
    return Words.mayHold(clause, "command")
        && Phrases.split(Phrases.lower(clause)).stream()
            .allMatch(word -> LIST_LEAD.contains(Brackets.bare(word)));
  }

  private static List<String> listed(List<Line> lines, int index, int start) {
    StringBuilder text = new StringBuilder(lines.get(index).text().substring(start));
    int end = Math.min(lines.size() - 1, index + MAX_WRAPPED_LINES);
    for (int i = index; i < end && lines.get(i).text().endsWith(","); i++) {
      text.append(' ').append(lines.get(i + 1).text());
    }
    String list =
        Parts.trim(text.toString(), " .:{}[]()")
            .replace('|', ',')
            .replace(" and ", ",")
            .replace(" or ", ",");
    List<String> names = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      String name = Phrases.unquote(item);
      if (Phrases.isCommandName(name)) {
        names.add(name);
      } else if (!name.isEmpty()) {
        return List.of();
      }
    }
    return names;
  }

  private List<Entry> rows(Section section, boolean withToolsName) {
    // The tool itself is asked about a command unless its heading promises commands.
    String heading = Words.mayHold(section.heading(), "command") ? "" : section.heading();
    List<Entry> entries = new ArrayList<>();
    List<Line> lines = section.lines();
    int rowIndent = Integer.MAX_VALUE;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      String text = undecorated(line.text());
      boolean isWrapped = !withToolsName && line.indent() > rowIndent;
      if (taken.get(line.number()) || isWrapped || program.starts(text) != withToolsName) {
        continue;
      }
      Row row = Row.split(text.replace(" # ", "  # "));
      String summary = summary(row, lines, i);
      boolean isRow =
          withToolsName || (!row.description().isEmpty() && Character.isLetter(summary.charAt(0)));
      Optional<CommandTerm> term =
          isRow ? CommandTerm.of(row.term(), program, false) : Optional.empty();
      if (term.isPresent() && !UsagePattern.namesAnOperand(term.get().name())) {
        commands(term.get(), summary, heading).forEach(each -> entries.add(new Entry(each, line)));
        rowIndent = line.indent();
      }
    }
    return entries;
  }

  /** What stands beside the term, with the lines that are indented below it. */
  private String summary(Row row, List<Line> lines, int index) {
    List<String> summary = new ArrayList<>(row.lines());
    int end = Math.min(lines.size(), index + MAX_WRAPPED_LINES);
    for (Line below : lines.subList(index + 1, end)) {
      if (below.indent() <= lines.get(index).indent()
          || taken.get(below.number())
          || program.starts(undecorated(below.text()))) {
        break;
      }
      summary.add(below.text());
    }
    return Phrases.join(summary);
  }

  /** Without a frame of bars, a bullet, a number or a prompt, and without code quotes. */
  private static String undecorated(String line) {
    String text = line.startsWith("|") ? Parts.trim(line, "| ").replace(" | ", "   ") : line;
    String first = Phrases.first(text);
    boolean isBullet =
        first.codePointCount(0, first.length()) <= 3
            && !first.startsWith("#")
            && first.codePoints().noneMatch(Character::isLetter);
    return (isBullet ? text.substring(first.length()).strip() : text).replace("`", "");
  }

  /** In {@code start|stop} the second name is a command, and in {@code list|ls} an alias. */
  private static List<HelpCommand> commands(CommandTerm term, String summary, String heading) {
    List<String> aliases = term.aliases().stream().filter(name -> name.length() <= 3).toList();
    List<HelpCommand> commands = new ArrayList<>();
    commands.add(
        new HelpCommand(term.name(), aliases, summary, term.operands(), heading, term.leading()));
    for (String name : term.aliases()) {
      if (!aliases.contains(name) && Phrases.isCommandName(name)) {
        commands.add(
            new HelpCommand(name, List.of(), summary, term.operands(), heading, term.leading()));
      }
    }
    return commands;
  }

  private static boolean isExplained(Entry entry) {
    return entry.command().summary().contains(" ");
  }

  private static Set<String> names(List<Entry> entries) {
    Set<String> names = new HashSet<>();
    entries.forEach(entry -> names.add(entry.command().name()));
    return names;
  }

  /** A line with a prompt, a comment or no summary may be an example too, so it stays free. */
  private List<HelpCommand> take(List<Entry> entries) {
    for (Entry entry : entries) {
      String text = entry.line().text();
      if (!entry.command().summary().isEmpty() && !text.startsWith("$") && !text.contains(" # ")) {
        taken.set(entry.line().number());
      }
    }
    return entries.stream().map(Entry::command).toList();
  }
}
