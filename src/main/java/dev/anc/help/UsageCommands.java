package dev.anc.help;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the commands that usage patterns spell out, and tells them from lower-case operands. */
final class UsageCommands {
  private static final Set<String> VERBS =
      Words.set(
          "add apply build check clean completion completions config create delete deploy diff"
              + " disable edit enable export fetch generate get help import info init install"
              + " list login logout ls new pull push reload remove reset restart rm run search"
              + " serve set show start status stop sync test uninstall update upgrade version");

  private UsageCommands() {}

  static List<HelpCommand> of(List<UsagePattern> patterns, UsageLines usage) {
    List<HelpCommand> commands = new ArrayList<>();
    Set<String> names = new HashSet<>();
    boolean hasPlaceholders = false;
    boolean hasList = false;
    for (UsagePattern pattern : patterns) {
      Optional<UsageToken> lead = pattern.lead();
      if (!pattern.namesPath() || lead.isEmpty()) {
        continue;
      }
      for (UsageToken token : pattern.positionals()) {
        hasPlaceholders |= token.text().startsWith("<") || Phrases.isCapitals(token.text());
      }
      List<String> listed = listedNames(pattern, usage.program());
      hasList |= !listed.isEmpty();
      List<HelpOperand> behindLead =
          Operands.inTokens(pattern.positionals().subList(1, pattern.positionals().size()));
      for (String name : listed.isEmpty() ? literalNames(pattern, lead.get()) : listed) {
        List<HelpOperand> operands = lead.get().text().contains(name) ? behindLead : List.of();
        commands.add(
            new HelpCommand(name, List.of(), usage.summary(pattern.text()), operands, "Usage"));
        names.add(name);
      }
    }
    boolean hasVerb = !Collections.disjoint(names, VERBS);
    boolean areCommands =
        names.size() >= 2
            ? hasVerb || hasPlaceholders || names.size() > 3
            : hasVerb && patterns.size() > 1;
    List<HelpCommand> all = new ArrayList<>(hasList || areCommands ? commands : List.of());
    all.addAll(behindOperands(patterns, usage));
    return all;
  }

  static int verbsAmong(Collection<String> names) {
    return (int) names.stream().filter(VERBS::contains).count();
  }

  /** {@code tool FILE list} beside {@code tool FILE add ITEM}. */
  private static List<HelpCommand> behindOperands(List<UsagePattern> patterns, UsageLines usage) {
    List<HelpCommand> commands = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (UsagePattern pattern : patterns) {
      List<UsageToken> tokens = pattern.positionals();
      int place = 0;
      while (place < tokens.size()
          && Phrases.isPlaceholder(tokens.get(place).text())
          && !tokens.get(place).isSlot()
          && !tokens.get(place).isOptional()) {
        place++;
      }
      if (pattern.namesPath() && place > 0 && place < tokens.size()) {
        for (String name : literalNames(pattern, tokens.get(place))) {
          List<HelpOperand> operands = Operands.inTokens(tokens.subList(place + 1, tokens.size()));
          commands.add(
              new HelpCommand(name, List.of(), usage.summary(pattern.text()), operands, "Usage"));
          names.add(name);
        }
      }
    }
    return names.size() >= 2 && verbsAmong(names) > 0 ? commands : List.of();
  }

  /** {@code {add,rm} ...}, or a set of usual verbs as the tool's first operand. */
  private static List<String> listedNames(UsagePattern pattern, Program program) {
    List<UsageToken> tokens = pattern.positionals();
    for (int i = 0; i < tokens.size(); i++) {
      UsageToken token = tokens.get(i);
      List<String> names = Choices.inPlaceholder(token.text());
      boolean hasOwnArguments =
          pattern.text().endsWith(token.text() + " ...") && !token.isOptional();
      int verbs = 0;
      boolean areNames = !names.isEmpty();
      for (String name : names) {
        verbs += VERBS.contains(name) ? 1 : 0;
        areNames &= Phrases.isCommandName(name);
      }
      boolean leadsTool = program.path().isEmpty() && i == 0;
      if (areNames && (hasOwnArguments || (leadsTool && verbs * 2 >= names.size()))) {
        return names;
      }
      if (hasOwnArguments && token.text().startsWith("{") && Phrases.isCommandName(token.name())) {
        return List.of(token.name());
      }
    }
    return List.of();
  }

  private static List<String> literalNames(UsagePattern pattern, UsageToken lead) {
    String word = lead.text();
    boolean isLiteral =
        Phrases.isCommandName(word)
            && !word.contains("_")
            && !lead.isSlot()
            && !UsagePattern.namesAnOperand(word)
            && !pattern.text().contains(word + " ...");
    return isLiteral
            && (!lead.isOptional()
                || (VERBS.contains(word) && pattern.text().contains("[" + word + " ")))
        ? List.of(word)
        : List.of();
  }
}
