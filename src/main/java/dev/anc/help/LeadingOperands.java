package dev.anc.help;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The operands that stand before a subcommand, as FILE does in {@code tool FILE COMMAND}. */
final class LeadingOperands {
  /** In {@code tool <group> <command>}, the listed commands mostly fill the first place. */
  private static final Set<String> GROUPS =
      Words.set("group noun topic category resource object entity service module area");

  private static final Set<String> OPTIONS_AT_LARGE = Words.set("args arguments parameters params");

  /** Where a pattern has its subcommand. A slot has no names, and takes any. */
  private record Place(Set<String> names) {
    static Place of(UsageToken token) {
      Set<String> names = new HashSet<>(Choices.inPlaceholder(token.text()));
      names.add(token.name());
      return new Place(token.isSlot() ? Set.of() : names);
    }

    boolean takes(String name) {
      return names.isEmpty() || names.contains(name);
    }
  }

  /** Each pattern that leads to a subcommand, cut off before it. */
  private final List<UsagePattern> cut = new ArrayList<>();

  private final List<HelpCommand> commands = new ArrayList<>();

  LeadingOperands(List<UsagePattern> patterns, List<HelpCommand> listed) {
    Set<String> names = new HashSet<>();
    listed.forEach(command -> names.add(command.name()));
    boolean areVerbs = UsageCommands.verbsAmong(names) * 2 >= names.size();
    List<Place> places = new ArrayList<>();
    for (UsagePattern pattern : patterns) {
      List<UsageToken> tokens = pattern.positionals();
      int place = 0;
      while (place < tokens.size() && !isCommand(tokens.get(place), names)) {
        place++;
      }
      if (pattern.namesPath() && !names.isEmpty() && place < tokens.size()) {
        List<UsageToken> before = tokens.subList(0, place);
        boolean areOperands =
            before.stream().anyMatch(token -> !token.isOptional())
                && before.stream().allMatch(token -> isOperand(token, pattern, areVerbs));
        cut.add(pattern.withOnly(areOperands ? before : List.of()));
        places.add(Place.of(tokens.get(place)));
      }
    }
    for (HelpCommand command : listed) {
      commands.add(
          command.leading().isEmpty()
              ? fewestBefore(command.name(), places).map(command::behind).orElse(command)
              : command);
    }
  }

  /** The commands, each with the operands before it. */
  List<HelpCommand> commands() {
    return commands;
  }

  /** The patterns up to the subcommand; none unless each has an operand there. */
  List<UsagePattern> patterns() {
    return cut.stream().anyMatch(pattern -> pattern.positionals().isEmpty()) ? List.of() : cut;
  }

  private Optional<List<HelpOperand>> fewestBefore(String name, List<Place> places) {
    List<UsageToken> fewest = null;
    for (int i = 0; i < places.size(); i++) {
      List<UsageToken> before = cut.get(i).positionals();
      if ((fewest == null || before.size() < fewest.size()) && places.get(i).takes(name)) {
        fewest = before;
      }
    }
    return Optional.ofNullable(fewest).map(Operands::inTokens);
  }

  private static boolean isCommand(UsageToken token, Set<String> names) {
    List<String> choices = Choices.inPlaceholder(token.text());
    return token.isSlot()
        || names.contains(token.text().startsWith("{") ? token.name() : token.text())
        || (!choices.isEmpty() && names.containsAll(choices));
  }

  /**
   * A word in small letters may also be a part of the tool's name, unless an option is before it.
   */
  private static boolean isOperand(UsageToken token, UsagePattern pattern, boolean areVerbs) {
    String name = Phrases.lower(token.name());
    int option = pattern.text().indexOf("[-");
    boolean followsOption = option >= 0 && pattern.text().indexOf(token.text(), option) > 0;
    return !token.alternative()
        && (Phrases.isPlaceholder(token.text())
            || followsOption
            || UsagePattern.namesAnOperand(name))
        && (areVerbs || !GROUPS.contains(name))
        && OPTIONS_AT_LARGE.stream().noneMatch(name::endsWith);
  }
}
