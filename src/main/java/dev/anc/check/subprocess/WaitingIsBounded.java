package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Backend;
import dev.anc.target.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

final class WaitingIsBounded extends BehavioralCheck {
  WaitingIsBounded() {
    super(
        Rule.must("subprocess-bounded-wait", "Waiting is opt-in and has a budget")
            .why("The caller decides whether to wait for a job, and for how long.")
            .how(
                """
                A command that can wait must do so only under `--wait`, and have a budget option that rejects a value
                which is no number. A scenario whose backend stalls must end by itself within `--probe-timeout`.""")
            .blindSpot("A backend that answers but never finishes the job.")
            .fix(
                "Return at once unless `--wait` is given. Add `--max-wait`, validate it, and let it bound the requests as well as the polling."));
  }

  @Override
  protected Outcome judge(Behavior tool) {

    Optional<Offer> optOut =
        tool.commands()
            .offers()
            .filter(offer -> offer.option().names().equals(List.of("--no-wait")))
            .findFirst();
    if (optOut.isPresent()) {
      return Outcome.lacking(
          "it waits unless told not to, by " + optOut.get().shown(), optOut.get().command());
    }
    List<Command> waiting =
        tool.commands()
            .offers()
            .filter(offer -> OptionRole.WAIT.isPlayedBy(offer.option()))
            .map(Offer::command)
            .distinct()
            .toList();
    for (Command command : waiting) {
      Optional<Offer> budget = command.offer(OptionRole.TIMEOUT);
      if (budget.isEmpty()) {
        return Outcome.lacking(
            command.shown() + " can wait, and has no option for how long", command);
      }
      Optional<Run> unchecked =
          withBadBudget(tool, command, budget.get()).filter(run -> !Contract.isUsageError(run));
      if (unchecked.isPresent()) {
        return Outcome.fault(
            unchecked.get(), Contract.notAUsageError(unchecked.get()), Repro.Show.EXIT_CODE);
      }
    }
    List<Run> stalled =
        tool.trials().runs(Scenario.Kind.ERROR).stream()
            .map(TrialRun::run)
            .filter(
                run ->
                    run.probe().backend() instanceof Backend.Stalls
                        && !run.seen().requests().isEmpty())
            .toList();
    for (Run run : stalled) {
      if (!run.failed()) {
        return Outcome.fault(
            run, run.ending() + " when the server never answers", Repro.Show.EXIT_CODE);
      }
    }
    if (!stalled.isEmpty()) {
      return Outcome.observed("it gives up on a silent server in " + Run.commands(stalled));
    }
    return waiting.isEmpty() && tool.commands().offer(OptionRole.TIMEOUT).isEmpty()
        ? Outcome.notApplicable("no command offers to wait")
        : Outcome.unverified(
            "declare an `error` scenario with a short budget and `backend = \"stall\"` in .anc.toml");
  }

  /**
   * A scenario of the command, so that the budget is the only thing wrong, against a backend that
   * answers.
   */
  private static Optional<Run> withBadBudget(Behavior tool, Command command, Offer budget) {
    return tool
        .trials()
        .declared(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR)
        .stream()
        .filter(trial -> trial.command().equals(command) && trial.probe().backend() != null)
        .min(Comparator.comparing(trial -> !trial.probe().args().contains("--wait")))
        .map(
            trial ->
                tool.run(
                    trial
                        .probe()
                        .withBackend(Backend.named("ok"))
                        .plus(budget.with(Behavior.MADE_UP + "-number"))));
  }
}
