package dev.anc.check.p5;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.FileChange;
import dev.anc.probe.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

final class DryRunChangesNothing extends WriteCheck {
  DryRunChangesNothing() {
    super(
        Rule.must("p5-dry-run-effect", "A dry run changes nothing")
            .covers("p5-must-dry-run")
            .why(
                "An agent takes a dry run to be free. One that writes does harm at the moment of greatest trust.")
            .how(
                "Runs each write scenario with its dry-run option. No file may change, and no request but GET, HEAD or OPTIONS may reach the backend. The real run must show an effect, or nothing is proved.")
            .blindSpot("Effects outside the scratch folders and the backend.")
            .fix(
                "Work out the plan first and apply it in one place, which the dry run skips. Do not create files or folders on the way."));
  }

  @Override
  Outcome judge(Behavior tool, List<TrialRun> writes) {
    List<Run> harmless = new ArrayList<>();
    String obstacle = "";
    for (TrialRun write : writes) {
      Optional<Run> dry = tool.trials().dryRun(write.trial());
      if (dry.isEmpty()) {
        continue;
      }
      List<FileChange> changes = Effects.beyond(dry.get(), tool.help());
      List<Request> mutations = Effects.mutations(dry.get());
      if (!changes.isEmpty()) {
        return Outcome.fault(dry.get(), Effects.describe(changes), Repro.Show.FILES);
      }
      if (!mutations.isEmpty()) {
        return Outcome.fault(
            dry.get(), "sends " + Effects.describe(mutations.get(0)), Repro.Show.OUTPUT);
      }
      if (!dry.get().succeeded()) {
        obstacle = dry.get().summary() + "; make the dry run succeed";
      } else if (Effects.beyond(write.run(), tool.help()).isEmpty()
          && Effects.mutations(write.run()).isEmpty()) {
        obstacle =
            "even the real run "
                + write.run().command()
                + " shows no effect; give its scenario `files` or a `backend`, and no dry-run option";
      } else {
        harmless.add(dry.get());
      }
    }
    if (!harmless.isEmpty()) {
      return Outcome.observed(
          "the real run has an effect, and there is none from " + Run.commands(harmless));
    }
    return obstacle.isEmpty()
        ? Outcome.notApplicable("no write scenario's command offers a dry run; see p5-dry-run-flag")
        : Outcome.unverified(obstacle);
  }
}
