package dev.anc.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the positional arguments of a page or of a command's row. */
final class Operands {
  private static final int MAX_OPERANDS = 100;

  private Operands() {}

  static List<HelpOperand> inSyntax(String syntax) {
    return inTokens(UsagePattern.ofArguments(syntax, Map.of()).positionals());
  }

  /** Of several branches that must be given, the first one stands for all as the required one. */
  static List<HelpOperand> inTokens(List<UsageToken> tokens) {
    Map<String, HelpOperand> operands = new LinkedHashMap<>();
    boolean hasBranch = false;
    for (UsageToken token : tokens) {
      boolean required = !token.isOptional() && !(token.alternative() && hasBranch);
      hasBranch |= required && token.alternative();
      HelpOperand operand =
          new HelpOperand(token.name(), required, "", Choices.inPlaceholder(token.text()));
      operands.putIfAbsent(key(token.name()), operand);
    }
    return List.copyOf(operands.values());
  }

  /**
   * The operands of a page.
   *
   * @param working the patterns that do the work of the page's own command
   */
  static List<HelpOperand> of(
      List<UsagePattern> working, List<Section> sections, BitSet taken, boolean hasCommands) {
    Map<String, HelpOperand> operands = inPatterns(working);
    Set<String> inPatterns = Set.copyOf(operands.keySet());
    for (Section section : sections) {
      boolean isOwn = section.topic() == Topic.OPERANDS;
      if (isOwn || (!operands.isEmpty() && section.topic() != Topic.EXAMPLES)) {
        List<Line> free = new ArrayList<>();
        for (Line line : section.lines()) {
          if (!taken.get(line.number())) {
            free.add(line.text().startsWith("* ") ? line.from(1) : line);
          }
        }
        for (Row row : Row.in(free, line -> isOwn || line.gap() > 0)) {
          describe(operands, row, isOwn, hasCommands);
        }
      }
    }
    // A table of arguments may repeat those of the commands above.
    for (UsagePattern pattern : working) {
      pattern.outer().stream()
          .map(token -> key(token.name()))
          .filter(name -> !inPatterns.contains(name))
          .forEach(operands::remove);
    }
    return withoutOptionsAtLarge(List.copyOf(operands.values()));
  }

  /** In "[args] <path>", the first stands for options. */
  private static List<HelpOperand> withoutOptionsAtLarge(List<HelpOperand> operands) {
    boolean opensWithOptions =
        operands.size() > 1
            && !operands.get(0).required()
            && operands.get(1).required()
            && operands.get(0).name().equalsIgnoreCase("args");
    return opensWithOptions ? operands.subList(1, operands.size()) : operands;
  }

  /** Patterns name their operands differently, so it is their number that every one needs. */
  private static Map<String, HelpOperand> inPatterns(List<UsagePattern> working) {
    int needed = MAX_OPERANDS;
    List<HelpOperand> all = new ArrayList<>();
    for (UsagePattern pattern : working) {
      int required = 0;
      for (HelpOperand operand : inTokens(pattern.positionals())) {
        required += operand.required() ? 1 : 0;
        all.add(operand);
      }
      needed = Math.min(needed, required);
    }
    Map<String, HelpOperand> operands = new LinkedHashMap<>();
    for (HelpOperand operand : all) {
      boolean required = operand.required() && needed-- > 0;
      if (operands.size() < MAX_OPERANDS && !key(operand.name()).equals("subcommand")) {
        operands.putIfAbsent(
            key(operand.name()), new HelpOperand(operand.name(), required, "", operand.choices()));
      }
    }
    return operands;
  }

  private static void describe(
      Map<String, HelpOperand> operands, Row row, boolean mayAdd, boolean hasCommands) {
    UsageToken term = UsageToken.alone(row.term());
    HelpOperand known = operands.get(key(term.name()));
    String description = row.description();
    if (known == null) {
      boolean isSlot = hasCommands && (term.isSlot() || row.term().startsWith("{"));
      boolean isTerm =
          !term.name().isEmpty()
              && !term.name().contains(" ")
              && !term.isOption()
              && !term.isFiller();
      if (!mayAdd
          || isSlot
          || !isTerm
          || description.isEmpty()
          || operands.size() >= MAX_OPERANDS) {
        return;
      }
      boolean required = description.contains("[required]") || description.contains("(required)");
      known = new HelpOperand(term.name(), required, "", Choices.inPlaceholder(row.term()));
    }
    List<String> choices =
        known.choices().isEmpty()
            ? Choices.inDescription(row.lines(), known.name())
            : known.choices();
    operands.put(
        key(term.name()), new HelpOperand(known.name(), known.required(), description, choices));
  }

  private static String key(String name) {
    return Phrases.lower(name).replace('_', '-');
  }
}
