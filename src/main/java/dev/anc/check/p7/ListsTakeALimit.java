package dev.anc.check.p7;

import dev.anc.check.EachOffers;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.OptionRole;
import dev.anc.sequence.Links;
import java.util.List;
import java.util.Optional;

final class ListsTakeALimit extends EachOffers {
  ListsTakeALimit() {
    super(
        "list command",
        OptionRole.LIMIT,
        "limit option",
        Rule.should("p7-limit", "List commands take a limit")
            .covers("p7-should-limit")
            .why(
                "An agent that needs five items should not have to read five thousand. Cutting JSON with `head` breaks it.")
            .how(
                "Finds list commands by name, such as list, search and log, and looks in their help for an option that sets the number of items. A command that was seen to list a few fixed things, such as the tool's own plug-ins, needs none. Where a write adds to the list, it adds three records, and a limit of 1 must show at most one, in text and in JSON.")
            .blindSpot(
                "Whether the option works in a list that no write adds to, or where the limit goes on to a server.")
            .fix(
                "Add `--limit N` to each list command, and `--offset N` or `--cursor` to reach the rest. In that command's help, show the default and an example."));
  }

  @Override
  protected List<Command> subjects(Behavior tool) {
    return Lists.commands(tool);
  }

  @Override
  protected Optional<Survey> tried(Behavior tool) {
    Links links = new Links(tool);
    List<Command> lists = subjects(tool);
    return Optional.of(
        Survey.learning(
            tool,
            tool.explored().completing().filter(call -> lists.contains(call.command())),
            list -> LimitOfOne.of(links, list),
            LimitOfOne::judge));
  }
}
