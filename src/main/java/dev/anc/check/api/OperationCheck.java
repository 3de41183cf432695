package dev.anc.check.api;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import java.util.List;

/** A check of a sample of the operations. With none listed it is unverified. */
abstract class OperationCheck extends BehavioralCheck {
  OperationCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    Api api = new Api(tool);
    List<String> ids = api.sample();
    if (!ids.isEmpty()) {
      return judge(tool, api, ids);
    }
    return Outcome.unverified(
        api.operations().isEmpty()
            ? "no operation is listed; see api-operations"
            : "each id is over "
                + Api.MAX_ID_LENGTH
                + " characters, too long for an argument; print shorter ones");
  }

  abstract Outcome judge(Behavior tool, Api api, List<String> ids);
}
