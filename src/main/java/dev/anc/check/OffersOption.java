package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.text.Internal;
import java.util.Comparator;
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
        commands
            .offers()
            .filter(offer -> isIt.test(offer.option()))
            .min(Comparator.comparing((Offer offer) -> !isPlainlyNamed(offer.option())))
            .or(() -> underAnotherName(tool));
    return offered.isEmpty()
        ? Outcome.notOffered(what, commands)
        : Refusals.among(tool, offered.stream()).orElseGet(() -> met(tool, offered.get()));
  }

  private Outcome met(Behavior tool, Offer offer) {
    String offers = "help offers " + offer.shown();
    return seenAtWork(new OptionTrial(tool, offer))
        .map(run -> Outcome.observed(offers + ", and it has its effect in " + run.command()))
        .orElse(
            isPlainlyNamed(offer.option()) ? Outcome.declared(offers) : Outcome.inferred(offers));
  }

  /** An option that only a run shows to be of the kind. */
  @Internal
  protected Optional<Offer> underAnotherName(Behavior tool) {
    return Optional.empty();
  }

  /** Whether its name leaves no doubt. Otherwise it is a guess until a run settles it. */
  protected boolean isPlainlyNamed(HelpOption option) {
    return true;
  }

  /** A run in which the option does what it promises. */
  @Internal
  protected Optional<Run> seenAtWork(OptionTrial trial) {
    return Optional.empty();
  }
}
