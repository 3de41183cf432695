package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Evidence;

/** A check of a tool that starts. For one that does not, it is unverified. */
public abstract class BehavioralCheck extends Check {
  protected BehavioralCheck(Rule.Builder rule) {
    super(Layer.BEHAVIORAL, rule);
  }

  @Override
  public final Outcome judge(Evidence evidence) {
    return judge(evidence.startedBehavior());
  }

  protected abstract Outcome judge(Behavior tool);
}
