package dev.anc.help;

import dev.anc.text.Escapes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Reads help text of any usual layout. It never throws. */
public final class HelpParser {
  private HelpParser() {}

  /**
   * Parses one page.
   *
   * @param output what the tool printed, as it came
   * @param tool the executable's name, which may differ from the one that help uses
   * @param path the subcommand that the page belongs to; empty for the top page
   */
  public static HelpPage parse(String output, String tool, List<String> path) {
    List<Line> lines = Normaliser.lines(output);
    String text = text(lines);
    Program program = Program.of(tool, path, text);
    if (text.stripLeading().startsWith("{") && output.length() <= Normaliser.MAX_CHARACTERS) {
      Optional<HelpPage> page = JsonHelp.read(Escapes.strip(output).replace("\ufeff", ""), program);
      if (page.isPresent()) {
        return page.get();
      }
    }
    boolean isManual = ManPage.matches(lines);
    return read(
        text, Sections.of(isManual ? ManPage.body(lines) : lines, isManual), program, isManual);
  }

  /** Each reader takes its lines, so that no later one gives them a second meaning. */
  private static HelpPage read(
      String text, List<Section> sections, Program called, boolean isManual) {
    BitSet taken = new BitSet();
    UsageLines usage = new UsageLines(sections, called, taken);
    Program program = usage.program();
    CommandTables tables = new CommandTables(sections, program, taken);
    BitSet notExamples = (BitSet) taken.clone();
    Options options = new Options(sections, program, taken);
    List<UsagePattern> patterns = new ArrayList<>();
    for (String line : usage.patterns()) {
      UsagePattern pattern = UsagePattern.of(line, program.path(), options.byName());
      patterns.add(pattern);
    }
    List<HelpCommand> listed = tables.commands();
    if (!isManual) {
      BitSet rows = (BitSet) taken.clone();
      listed = withUnnamed(tables, new OwnLayouts(sections, program, patterns, taken), sections);
      rows.xor(taken);
      notExamples.or(rows);
    }
    LeadingOperands leading = new LeadingOperands(patterns, Commands.of(listed, patterns, usage));
    List<HelpCommand> commands = leading.commands();
    List<UsagePattern> working = new ArrayList<>(leading.patterns());
    working.addAll(Commands.ownPatterns(patterns, commands));
    options.addFrom(patterns, sections);
    List<HelpOption> allOptions = options.all(patterns);
    List<HelpSection> published = new ArrayList<>();
    for (Section section : sections) {
      published.add(section.published());
    }
    return new HelpPage(
        text,
        usage.patterns(),
        Description.of(sections, program, taken),
        allOptions,
        commands,
        Operands.of(working, sections, taken, !commands.isEmpty()),
        Examples.of(sections, program, notExamples),
        Variables.of(sections, allOptions, program, taken),
        ExitCodes.of(sections, taken),
        List.copyOf(published));
  }

  /** Adds the commands that no heading announces. The weaker a sign, the later it is tried. */
  private static List<HelpCommand> withUnnamed(
      CommandTables tables, OwnLayouts own, List<Section> sections) {
    List<HelpCommand> commands =
        new ArrayList<>(tables.isEmpty() ? own.afterTheToolsName() : List.of());
    tables.readUnnamed(sections, own.hasSlot());
    commands.addAll(tables.commands());
    if (commands.isEmpty()) {
      commands.addAll(own.inOneLine());
    }
    return commands.isEmpty() ? own.plainRows() : commands;
  }

  private static String text(List<Line> lines) {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      text.append(line.printed()).append('\n');
    }
    return text.toString();
  }
}
