package dev.anc.check.p5;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Activity;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.FileChange;
import java.util.List;

final class DryRunChangesNothing extends WriteCheck {

  DryRunChangesNothing() {
    super(
        Rule.must("p5-dry-run-effect", "A dry run changes nothing")
            .covers("p5-must-dry-run")
            .why(
                "An agent takes a dry run to be free. One that writes does harm at the moment of greatest trust.")
            .how(
                "Runs each write scenario, and each command that was seen to change something, with its dry-run option. No file may change, and no request but GET, HEAD or OPTIONS may reach the server. The real run must show an effect, or nothing is proved.")
            .blindSpot(
                "Effects outside the scratch folders and the server. Caches, logs, locks, and files that reads write as well are not counted.")
            .fix(
                "Work out the plan first and apply it in one place, which the dry run skips. Do not create files or folders on the way."));
  }

  @Override
  Outcome judge(Behavior tool, List<TrialRun> writes) {
    List<Call> offering =
        writes.stream()
            .map(tool.calls()::of)
            .filter(write -> write.command().offer(OptionRole.DRY_RUN).isPresent())
            .toList();
    return Survey.of(tool, offering.stream(), write -> judge(tool, write))
        .outcome(
            "the real run has an effect, and there is none from",
            () ->
                offering.isEmpty()
                    ? noneOffers(tool)
                    : Outcome.unverified(obstacle(tool, offering.get(0))));
  }

  private static Outcome noneOffers(Behavior tool) {
    return !tool.explored().commands().isEmpty()
            && tool.commands().offer(OptionRole.DRY_RUN).isPresent()
        ? Outcome.unverified(
            "no command with a dry run could be made to work; declare a `write` scenario in .anc.toml")
        : Outcome.notApplicable(
            "no write scenario's command offers a dry run; see p5-dry-run-flag");
  }

  private static String obstacle(Behavior tool, Call write) {
    Run dry = tool.trials().dryRun(write.trial()).orElseThrow();
    return !dry.succeeded()
        ? dry.summary() + "; make the dry run succeed"
        : "even the real run "
            + write.run().command()
            + " shows no effect; give its scenario `files` or a `backend`, and no dry-run option";
  }

  private static Judgement judge(Behavior tool, Call write) {
    Run dry = tool.trials().dryRun(write.trial()).orElseThrow();
    List<FileChange> real = Effects.beyond(write.run(), tool.help());
    List<FileChange> changes =
        Effects.beyond(dry, tool.help()).stream()
            .filter(
                change ->
                    !write.isMadeUp() || (real.contains(change) && !isHousekeeping(tool, change)))
            .toList();
    if (!changes.isEmpty()) {
      return Fault.breaks("writes", dry, Effects.describe(changes), Repro.Show.FILES);
    }
    return Effects.mutations(dry).stream()
        .filter(request -> !write.isMadeUp() || Activity.changesSomething(request))
        .findFirst()
        .<Judgement>map(
            request ->
                Fault.breaks("sends", dry, "sends " + Effects.describe(request), Repro.Show.OUTPUT)
                    .fix("Under the dry-run option, print the request in place of sending it."))
        .orElse(
            Judgement.heldIf(
                dry.succeeded() && !(real.isEmpty() && Effects.mutations(write.run()).isEmpty()),
                dry));
  }

  /**
   * A note of the last run, what git does for its own books, and what a read does as well is not
   * the work of the command.
   */
  private static boolean isHousekeeping(Behavior tool, FileChange change) {
    return Activity.isHousekeeping(change)
        || tool.explored().calls().stream()
            .filter(call -> CommandRole.READ.isPlayedBy(call.command()))
            .anyMatch(call -> call.run().seen().changes().contains(change));
  }
}
