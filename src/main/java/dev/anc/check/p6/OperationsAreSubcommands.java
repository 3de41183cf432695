package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;

final class OperationsAreSubcommands extends BehavioralCheck {
  /** Options of two of these kinds cannot both be modifiers of one operation. */
  private static final List<Set<String>> KINDS =
      List.of(
          Words.set("create add install"),
          Words.set("delete remove uninstall erase"),
          Words.set("list search"),
          Words.set("extract"));

  OperationsAreSubcommands() {
    super(
        Rule.should("p6-subcommand-operations", "Operations are subcommands")
            .covers("p6-should-subcommand-operations")
            .why(
                "A subcommand has its own page and its own options. With operations as options, an agent must work out which ones go together.")
            .how(
                "Looks in the top help for options that name different operations, such as `--create`, `--delete` and `--list`.")
            .blindSpot("Operations under other names, and those chosen by a letter alone.")
            .fix(
                "Turn each operation into a subcommand, `todo add` for `todo --add`, and keep the old options as hidden aliases."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    List<Offer> operations =
        KINDS.stream()
            .flatMap(
                kind ->
                    commands
                        .root()
                        .ownOffers()
                        .filter(offer -> kind.contains(Words.kebab(offer.option().name())))
                        .limit(1))
            .toList();
    if (operations.size() > 1) {
      return Outcome.lacking(
              "operations are chosen by options: " + Offer.list(operations), commands.root())
          .inferred();
    }
    List<Command> subcommands = commands.subcommands().toList();
    return subcommands.size() > 1
        ? Outcome.declared("operations are subcommands: " + Command.list(subcommands))
        : Outcome.notApplicable("help shows one operation");
  }
}
