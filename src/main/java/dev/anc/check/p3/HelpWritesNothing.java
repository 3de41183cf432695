package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;

final class HelpWritesNothing extends BehavioralCheck {
  HelpWritesNothing() {
    super(
        Rule.should("p3-help-no-side-effects", "Help and version write nothing")
            .why(
                "An agent asks for help freely, in any directory, on the understanding that asking changes nothing.")
            .how(
                "Compares the working directory and the home before and after `--help` and `--version`. Cache, log and temporary files do not count.")
            .blindSpot("Writes outside the scratch folders.")
            .fix(
                "Answer `--help` and `--version` before any set-up. Create config and data files when a command first needs them."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs = List.of(tool.help(), tool.version());
    return runs.stream()
        .filter(run -> !Effects.lasting(run).isEmpty())
        .findFirst()
        .<Outcome>map(
            run -> Outcome.fault(run, Effects.describe(Effects.lasting(run)), Repro.Show.FILES))
        .orElseGet(() -> Outcome.observed("no file changed by " + Run.commands(runs)));
  }
}
