package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.DeclaredCommands;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

final class ListsDeclareALimit extends SourceCheck {
  ListsDeclareALimit() {
    super(
        Rule.must("p7-output-clamping", "List commands declare a limit")
            .covers("p7-must-list-clamping")
            .why("One unbounded list can fill an agent's whole context.")
            .how(
                "Finds the declared commands that are named like list, search or log. Each must have a limit option, its own or inherited.")
            .blindSpot("Whether the list can grow, and a limit that is fixed in the code.")
            .fix(
                "Give each list command `--limit N`, with `--offset N` or `--cursor` to reach the rest, and say in the output when it cut the list. In that command's help, show the default and an example."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    DeclaredCommands commands = sources.commands();
    List<Fact.Command> lists = commands.leaves(CommandRole.LIST);
    if (lists.isEmpty()) {
      return Outcome.notApplicable("no list command is declared");
    }
    List<Fact.Command> unbounded =
        lists.stream()
            .filter(
                list ->
                    commands.optionsOf(list).noneMatch(option -> option.plays(OptionRole.LIMIT)))
            .toList();
    return unbounded.isEmpty()
        ? Outcome.declared("a limit option for " + Quote.count(lists.size(), "list command"))
        : missedAt(
            "no limit option for "
                + unbounded.size()
                + " of "
                + Quote.count(lists.size(), "list command"),
            unbounded);
  }

  @Override
  protected Optional<Predicate<CommandTree>> subjectInHelp() {
    return Optional.of(help -> !help.leaves(CommandRole.LIST).isEmpty());
  }
}
