package dev.anc.help;

import dev.anc.help.CommandRows.Found;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Decides which sections list commands. A false command gets run, so a table under a heading that
 * does not say "commands" needs other evidence.
 */
final class CommandTables {
  private static final Pattern FOR_AGENTS = Pattern.compile("(?i)\\b(?:ai|llms?|agents?)\\b");

  private final Program program;
  private final BitSet taken;
  private final List<Found> found = new ArrayList<>();

  /** Reads the sections whose heading says "commands", and marks their rows as taken. */
  CommandTables(List<Section> sections, Program program, BitSet taken) {
    this.program = program;
    this.taken = taken;
    for (Section section : sections) {
      if (section.topic() == Topic.COMMANDS) {
        List<Found> nested =
            opensWithASlot(section)
                ? CommandRows.in(nestedUnderSlot(section), program, taken)
                : List.of();
        keep(nested.isEmpty() ? CommandRows.in(section, program, taken) : nested);
      } else if (section.topic() == Topic.OPERANDS) {
        keep(CommandRows.in(nestedUnderSlot(section), program, taken));
      }
    }
  }

  /** Reads the tables under other headings, once the options are out of the way. */
  void readUnnamed(List<Section> sections, boolean hasSlot) {
    BitSet columns = new BitSet();
    for (Found row : found) {
      columns.set(Math.max(0, row.summaryColumn()));
    }
    boolean isAmongGroups = false;
    for (Section section : sections) {
      // A heading for commands with nothing under it heads the groups that follow, up to the
      // options.
      isAmongGroups =
          section.topic() == Topic.COMMANDS
              ? section.lines().stream().allMatch(Line::isBlank)
              : isAmongGroups
                  && (section.topic() == Topic.OTHER || section.topic() == Topic.LISTING);
      boolean isGroups = (isAmongGroups || section.heading().equals("TOPICS")) && hasSlot;
      boolean isForAgents =
          section.topic() == Topic.OTHER && FOR_AGENTS.matcher(section.heading()).find();
      boolean isUnnamed = section.topic() == Topic.OTHER || section.topic() == Topic.USAGE;
      if (!isGroups && !isForAgents && !(isUnnamed && hasSlot)) {
        continue;
      }
      boolean mustAlign = !isGroups && !isForAgents && !columns.isEmpty();
      List<Found> rows = new ArrayList<>();
      for (Found row : CommandRows.in(section, program, taken)) {
        boolean isTabular = row.summaryColumn() > 0 && row.indent() > 0;
        if (isTabular && (!mustAlign || columns.get(row.summaryColumn()))) {
          rows.add(row);
        }
      }
      keep(rows);
    }
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  /** In the order printed. Rows that share the summary below them each get it. */
  List<HelpCommand> commands() {
    List<Found> rows = new ArrayList<>(found);
    rows.sort(Comparator.comparingInt(Found::firstLine));
    List<HelpCommand> commands = new ArrayList<>();
    for (Found row : rows) {
      commands.add(row.command());
    }
    for (int i = rows.size() - 2; i >= 0; i--) {
      HelpCommand command = commands.get(i);
      Found next = rows.get(i + 1);
      if (command.summary().isEmpty()
          && next.summaryColumn() < 0
          && next.firstLine() == rows.get(i).lastLine() + 1) {
        commands.set(
            i,
            new HelpCommand(
                command.name(),
                command.aliases(),
                commands.get(i + 1).summary(),
                command.operands(),
                command.section(),
                command.leading()));
      }
    }
    return commands;
  }

  /**
   * The rows under an operand such as {@code {add,rm}} or {@code COMMAND}, or right under any bare
   * word.
   */
  private static Section nestedUnderSlot(Section section) {
    List<Line> lines = section.lines();
    List<Line> nested = new ArrayList<>();
    int slotIndent = -1;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (slotIndent >= 0 && line.indent() > slotIndent) {
        if (!nested.isEmpty() || line.indent() <= slotIndent + 2) {
          nested.add(line);
        }
      } else if (!line.isBlank()) {
        boolean headsRows =
            Phrases.isCommandName(line.text())
                && i + 1 < lines.size()
                && lines.get(i + 1).gap() > 0
                && lines.get(i + 1).indent() <= line.indent() + 2;
        slotIndent = isSlot(line) || headsRows ? line.indent() : -1;
      }
    }
    return new Section(section.heading(), Topic.COMMANDS, nested);
  }

  /** Whether the section has one row, a slot, and all else stands under that. */
  private static boolean opensWithASlot(Section section) {
    List<Line> lines = section.lines().stream().filter(line -> !line.isBlank()).toList();
    return !lines.isEmpty()
        && isSlot(lines.get(0))
        && lines.stream().skip(1).allMatch(line -> line.indent() > lines.get(0).indent());
  }

  private static boolean isSlot(Line line) {
    String term = Row.split(line.text()).term();
    return term.startsWith("{") || UsageToken.alone(term).isSlot();
  }

  private void keep(List<Found> rows) {
    for (Found row : rows) {
      found.add(row);
      taken.set(row.firstLine(), row.lastLine() + 1);
    }
  }
}
