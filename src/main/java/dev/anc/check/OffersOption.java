package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.help.HelpOption;
import java.util.Optional;
import java.util.function.Predicate;

/** A check that is met when some help page offers an option of one kind. */
public class OffersOption extends BehavioralCheck {
  private final String what;
  private final Predicate<HelpOption> isIt;

  /** {@code what} names the option for a miss, as in "a verbose option". */
  protected OffersOption(String what, Predicate<HelpOption> isIt, Rule.Builder rule) {
    super(rule);
    this.what = what;
    this.isIt = isIt;
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    Optional<Offer> offered =
        commands.offers().filter(offer -> isIt.test(offer.option())).findFirst();
    return offered.isEmpty()
        ? Outcome.notOffered(what, commands)
        : Refusals.among(tool, offered.stream())
            .orElse(Outcome.declared("help offers " + offered.get().shown()));
  }
}
