package dev.anc.check.p5;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.TrialRun;
import java.util.List;

/**
 * A check of the write scenarios, and of the writes that exploring made work. Without one it is
 * unverified, or not applicable.
 */
abstract class WriteCheck extends BehavioralCheck {
  WriteCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    List<TrialRun> writes = tool.trials().writes();
    if (writes.isEmpty()) {
      CommandTree commands = tool.commands();
      return commands.leaves(CommandRole.WRITE).isEmpty()
              && commands.offer(OptionRole.DRY_RUN).isEmpty()
          ? Outcome.notApplicable("no write command is listed or declared")
          : Outcome.unverified("declare a `write` scenario in .anc.toml");
    }
    List<TrialRun> good = writes.stream().filter(write -> write.run().succeeded()).toList();
    return good.isEmpty()
        ? Outcome.unverified(
            "the write scenario " + writes.get(0).run().summary() + "; make it succeed")
        : judge(tool, good);
  }

  /** Judges the writes that succeed. */
  abstract Outcome judge(Behavior tool, List<TrialRun> writes);
}
