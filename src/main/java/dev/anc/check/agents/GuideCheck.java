package dev.anc.check.agents;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;

/** A check of the pages. Without an {@code agents} command it is unverified. */
abstract class GuideCheck extends BehavioralCheck {
  static final String NO_PAGE = "no page was printed; see agents-orientation";

  GuideCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    Guide guide = new Guide(tool);
    return guide.exists()
        ? judge(tool, guide)
        : Outcome.unverified("there is no `agents` command; see agents-subcommand");
  }

  abstract Outcome judge(Behavior tool, Guide guide);
}
