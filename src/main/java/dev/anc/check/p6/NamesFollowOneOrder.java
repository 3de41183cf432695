package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

final class NamesFollowOneOrder extends BehavioralCheck {
  private enum Order {
    NOUN_VERB,
    VERB_NOUN,
    NEITHER
  }

  /** Words that are never the noun, unlike commit, merge or deploy. */
  private static final Set<String> VERBS =
      Words.set("list ls get show describe add create delete remove rm update edit set");

  NamesFollowOneOrder() {
    super(
        Rule.should("p6-consistent-naming", "Commands keep one order of noun and verb")
            .covers("p6-should-consistent-naming")
            .why("Having seen `user list`, an agent will try `team list`, not `list teams`.")
            .how(
                "Compares the order in two-word commands: nested ones with each other, and hyphenated ones with each other. Single verbs beside noun groups are fine.")
            .blindSpot("Verbs outside the usual vocabulary.")
            .fix(
                "Choose `noun verb` or `verb noun` for all commands, and keep the old names as hidden aliases."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    Map<Order, List<Command>> nested =
        byOrder(
            commands,
            command ->
                command
                    .path()
                    .subList(Math.max(0, command.path().size() - 2), command.path().size()));
    Map<Order, List<Command>> hyphenated = byOrder(commands, command -> Words.of(command.name()));
    for (Map<Order, List<Command>> orders : List.of(nested, hyphenated)) {
      if (orders.size() > 1) {
        String both =
            "the noun comes first in "
                + Command.list(orders.getOrDefault(Order.NOUN_VERB, List.of()))
                + ", and the verb in "
                + Command.list(orders.getOrDefault(Order.VERB_NOUN, List.of()));
        return Outcome.lacking(both, commands.root()).inferred();
      }
    }
    List<Command> ordered =
        (nested.isEmpty() ? hyphenated : nested).values().stream().flatMap(List::stream).toList();
    if (ordered.size() < 2) {
      return Outcome.notApplicable(
          commands.hasSubcommands()
              ? "no two commands have both a noun and a verb"
              : "it has no subcommands");
    }
    return Outcome.inferred("one order in " + Command.list(ordered));
  }

  private static Map<Order, List<Command>> byOrder(
      CommandTree commands, Function<Command, List<String>> words) {
    Map<Order, List<Command>> orders =
        commands
            .subcommands()
            .filter(Command::isLeaf)
            .collect(Collectors.groupingBy(command -> order(words.apply(command))));
    orders.remove(Order.NEITHER);
    return orders;
  }

  private static Order order(List<String> words) {
    if (words.size() != 2 || VERBS.contains(words.get(0)) == VERBS.contains(words.get(1))) {
      return Order.NEITHER;
    }
    return VERBS.contains(words.get(0)) ? Order.VERB_NOUN : Order.NOUN_VERB;
  }
}
