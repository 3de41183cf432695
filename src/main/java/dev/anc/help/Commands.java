package dev.anc.help;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the commands of a page's tables with those of its usage patterns. */
final class Commands {
  private Commands() {}

  /** Each command once; none if the page is its parent's, printed again. */
  static List<HelpCommand> of(
      List<HelpCommand> listed, List<UsagePattern> patterns, UsageLines usage) {
    Map<String, HelpCommand> commands = new LinkedHashMap<>();
    Set<String> aliases = new HashSet<>();
    for (HelpCommand command : distinct(listed)) {
      if (!aliases.contains(command.name())) {
        commands.put(command.name(), command);
        aliases.addAll(command.aliases());
      }
    }
    for (HelpCommand command : distinct(UsageCommands.of(patterns, usage))) {
      if (!aliases.contains(command.name())) {
        commands.merge(
            command.name(),
            command,
            (row, pattern) ->
                row.operands().isEmpty() ? joined(row, pattern, pattern.operands()) : row);
      }
    }
    List<String> path = usage.program().path();
    boolean listsItself = !path.isEmpty() && commands.containsKey(path.get(path.size() - 1));
    boolean isParents = patterns.isEmpty() ? listsItself : !path.isEmpty();
    for (UsagePattern pattern : patterns) {
      isParents &= !pattern.namesPath();
    }
    return isParents ? List.of() : List.copyOf(commands.values());
  }

  /** The patterns in which the page's own command does work, rather than a subcommand or help. */
  static List<UsagePattern> ownPatterns(List<UsagePattern> patterns, List<HelpCommand> commands) {
    Set<String> names = new HashSet<>();
    for (HelpCommand command : commands) {
      names.add(command.name());
      names.addAll(command.aliases());
    }
    boolean anyNamesPath = false;
    for (UsagePattern pattern : patterns) {
      anyNamesPath |= pattern.namesPath();
    }
    List<UsagePattern> own = new ArrayList<>();
    for (UsagePattern pattern : patterns) {
      if (pattern.doesWork() && pattern.namesPath() == anyNamesPath && !delegates(pattern, names)) {
        own.add(
            names.isEmpty()
                ? pattern
                : pattern.withOnly(
                    pattern.positionals().stream().takeWhile(token -> !token.isSlot()).toList()));
      }
    }
    return own;
  }

  private static boolean delegates(UsagePattern pattern, Set<String> names) {
    for (UsageToken token : pattern.positionals()) {
      List<String> choices = Choices.inPlaceholder(token.text());
      boolean isCommand =
          names.contains(token.text())
              || (token.text().startsWith("{") && names.contains(token.name()));
      if (isCommand || (!choices.isEmpty() && names.containsAll(choices))) {
        return true;
      }
      if (token.isSlot() && !names.isEmpty()) {
        // An operand before a subcommand that may be left out is the command's own.
        return !token.isOptional() || token.equals(pattern.positionals().get(0));
      }
    }
    return false;
  }

  /** Of two rows for one command, the operands are those of the row that needs fewer. */
  private static List<HelpCommand> distinct(List<HelpCommand> rows) {
    Map<String, HelpCommand> commands = new LinkedHashMap<>();
    for (HelpCommand row : rows) {
      HelpCommand first = commands.getOrDefault(row.name(), row);
      commands.put(
          row.name(),
          joined(first, row, (required(row) < required(first) ? row : first).operands()));
    }
    return List.copyOf(commands.values());
  }

  private static HelpCommand joined(
      HelpCommand first, HelpCommand second, List<HelpOperand> operands) {
    return new HelpCommand(
        first.name(),
        first.aliases(),
        first.summary().isEmpty() ? second.summary() : first.summary(),
        operands,
        first.section(),
        second.leading().size() < first.leading().size() ? second.leading() : first.leading());
  }

  private static long required(HelpCommand command) {
    long required = 0;
    for (HelpOperand operand : command.operands()) {
      required += operand.required() ? 1 : 0;
    }
    return required;
  }
}
