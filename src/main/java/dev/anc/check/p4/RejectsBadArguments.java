package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Backend;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.stream.Stream;

final class RejectsBadArguments extends BehavioralCheck {
  RejectsBadArguments() {
    super(
        Rule.must("p4-bad-args", "Rejects bad arguments")
            .covers("p4-must-exit-code-mapping")
            .why(
                "Agents guess at options. If a wrong guess exits 0, the agent believes that it worked.")
            .how("Gives a made-up option, and runs each error scenario. Each must exit non-zero.")
            .blindSpot("Options that a subcommand ignores.")
            .fix(
                "Treat an unknown option as an error: name it on stderr and exit 2. Exit non-zero on every failure.")
            .fix(
                Framework.PICOCLI,
                "Pass the result of `execute(args)` to `System.exit`, and leave `setUnmatchedArgumentsAllowed` off.")
            .fix(
                Framework.CLAP,
                "Remove `ignore_errors` and `allow_hyphen_values` from the command.")
            .fix(Framework.ARGPARSE, "Use `parse_args`, not `parse_known_args`.")
            .fix(Framework.CLICK, "Remove `ignore_unknown_options` from `context_settings`.")
            .fix(
                Framework.COBRA,
                "Exit non-zero when `Execute` returns an error, and leave `FParseErrWhitelist` unset.")
            .fix(Framework.COMMANDER, "Remove `allowUnknownOption()`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs =
        Stream.concat(
                Stream.of(tool.badOption()),
                tool.trials().runs(Scenario.Kind.ERROR).stream().map(TrialRun::run))
            // A run that waits on a stalled backend is p6-network-timeout's to judge.
            .filter(run -> !(run.stopped() && run.probe().backend() instanceof Backend.Stalls))
            .toList();
    return runs.stream()
        .filter(run -> !run.failed())
        .findFirst()
        .<Outcome>map(Outcome::didNotFail)
        .orElseGet(
            () ->
                Outcome.observed(
                    Quote.list(
                        runs.stream().map(run -> run.command() + " " + run.ending()).toList())));
  }
}
