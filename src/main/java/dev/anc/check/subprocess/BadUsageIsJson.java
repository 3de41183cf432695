package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;

final class BadUsageIsJson extends BehavioralCheck {
  BadUsageIsJson() {
    super(
        Rule.must("subprocess-error-json", "Bad usage is JSON at every depth")
            .why(
                "A caller that has one way to read errors breaks on the one subcommand that answers in prose.")
            .how(
                "Gives a made-up option to the tool and to each command that is safe, and in the sandbox a made-up command. Each must fail with one JSON object on stderr and nothing on stdout.")
            .blindSpot(
                "Write commands that no scenario declares; without the sandbox, all undeclared leaf commands.")
            .fix(
                "Install the handler for parser errors on every command and subcommand, not only on the top one.")
            .fix(
                Framework.COMMANDER,
                "Call `exitOverride()` and `configureOutput()` on each command: `addCommand` does not copy them."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs = new Contract(tool).badUsage();
    List<Run> wrong =
        runs.stream()
            .filter(run -> !run.failed() || Contract.errorOf(run).isEmpty() || !run.out().isBlank())
            .toList();
    if (wrong.isEmpty()) {
      return Outcome.observed("one JSON object on stderr alone from " + Run.commands(runs));
    }
    Run run = wrong.get(0);
    String what =
        !run.failed()
            ? " where it should fail"
            : Contract.errorOf(run).isEmpty()
                ? " without one JSON object on stderr: " + Quote.of(run.message())
                : " and also prints on stdout";
    return Outcome.fault(
        run,
        run.ending()
            + what
            + (wrong.size() > 1 ? "; so do " + Run.commands(wrong.subList(1, wrong.size())) : ""),
        Repro.Show.EXIT_CODE);
  }
}
