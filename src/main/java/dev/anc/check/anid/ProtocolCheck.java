package dev.anc.check.anid;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;

/** A live check of the ANID protocol. */
abstract class ProtocolCheck extends BehavioralCheck {
  ProtocolCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    return judge(tool, new Protocol(tool));
  }

  abstract Outcome judge(Behavior tool, Protocol protocol);
}
