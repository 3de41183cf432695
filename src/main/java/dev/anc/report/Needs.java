package dev.anc.report;

import dev.anc.scorecard.CommandOutcome;
import dev.anc.scorecard.Explored;
import dev.anc.scorecard.Scorecard;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The commands that did not work, grouped by what they need, as every format shows them. */
final class Needs {
  static final String HEADING = "Commands that did not work";

  /**
   * One group.
   *
   * @param headline as in "31 commands need a variable: `list`, `show` and 29 more"
   * @param first what the first of them did
   * @param config the lines of {@code .anc.toml} that would supply the need
   */
  record Group(String headline, String first, Optional<String> config) {}

  private Needs() {}

  static List<Group> of(Scorecard card) {
    Explored explored = card.run().explored();
    return explored == null ? List.of() : explored.byNeed().stream().map(Needs::group).toList();
  }

  private static Group group(List<CommandOutcome> alike) {
    CommandOutcome first = alike.get(0);
    return new Group(
        Objects.requireNonNull(first.need()).sentence(alike.size())
            + ": "
            + Figures.some(alike.stream().map(CommandOutcome::command).toList()),
        first.seen(),
        first.config());
  }
}
