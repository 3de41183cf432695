package dev.anc.check.p7;

import dev.anc.check.EachOffers;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.OptionRole;
import java.util.List;

final class ListsCanBePaged extends EachOffers {
  ListsCanBePaged() {
    super(
        "limited list command",
        OptionRole.CURSOR,
        "cursor or page option",
        Rule.may("p7-cursor-pagination", "Limited lists can be paged")
            .covers("p7-may-cursor-pagination")
            .why(
                "With a cursor an agent reads on from where it stopped, and does not fetch everything again with a larger limit.")
            .how(
                "For each list command with a limit, looks in its help for `--cursor`, `--after`, `--page`, `--offset` or the like.")
            .blindSpot("Whether the pages fit together.")
            .fix(
                "Add `--cursor` or `--offset` beside `--limit`, and print the value for the next page with each one that is cut."));
  }

  @Override
  protected List<Command> subjects(Behavior tool) {
    return Lists.commands(tool).stream()
        .filter(command -> command.offer(OptionRole.LIMIT).isPresent())
        .toList();
  }
}
