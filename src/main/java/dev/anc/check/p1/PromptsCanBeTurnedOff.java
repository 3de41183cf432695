package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.Optional;

final class PromptsCanBeTurnedOff extends BehavioralCheck {
  PromptsCanBeTurnedOff() {
    super(
        Rule.must("p1-flag-existence", "An option turns prompts off")
            .covers("p1-must-no-interactive")
            .why("An agent cannot always control its terminal, but it can always pass an option.")
            .how(
                "Watches the bare command and the scenarios for a question, with and without a terminal. If one asks, its help must offer a way not to be asked.")
            .blindSpot(
                "Prompts in commands that no scenario declares, and whether the option works.")
            .fix(
                "Add `--no-input` (never ask; fail if an answer is needed) and, for confirmations, `--yes`. List them in the help."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Run> asking = Prompts.first(tool);
    if (asking.isEmpty()) {
      return Outcome.notApplicable("no run was seen to prompt");
    }
    Run run = asking.get();
    Command command = tool.commands().commandOf(run.probe().args());
    return command
        .offer(OptionRole.NO_PROMPT)
        .or(() -> command.offer(OptionRole.FORCE))
        .map(
            offer -> Outcome.declared(run.command() + " prompts, and help offers " + offer.shown()))
        .orElseGet(
            () ->
                Outcome.fault(
                    run,
                    "asks "
                        + Symptoms.question(run).orElseThrow()
                        + ", and its help has no option that turns prompts off",
                    Repro.Show.OUTPUT));
  }
}
