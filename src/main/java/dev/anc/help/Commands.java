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
    for (List<HelpCommand> source : List.of(listed, UsageCommands.of(patterns, usage))) {
      for (HelpCommand command : source) {
        if (!aliases.contains(command.name())) {
          commands.merge(command.name(), command, Commands::merged);
          aliases.addAll(command.aliases());
        }
      }
    }
    List<String> path = usage.program().path();
    boolean listsItself = !path.isEmpty() && commands.containsKey(path.get(path.size() - 1));
    boolean namesPath = false;
    for (UsagePattern pattern : patterns) {
      namesPath |= pattern.namesPath();
    }
    return listsItself && !namesPath ? List.of() : List.copyOf(commands.values());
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
        own.add(pattern);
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
  private static HelpCommand merged(HelpCommand first, HelpCommand second) {
    boolean isSameTable = first.section().equals(second.section());
    boolean takesSecond =
        isSameTable ? required(second) < required(first) : first.operands().isEmpty();
    return new HelpCommand(
        first.name(),
        first.aliases(),
        first.summary().isEmpty() ? second.summary() : first.summary(),
        takesSecond ? second.operands() : first.operands(),
        first.section());
  }

  private static long required(HelpCommand command) {
    return command.operands().stream().filter(HelpOperand::required).count();
  }
}
