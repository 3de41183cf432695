package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

final class RejectsBadArguments extends BehavioralCheck {
  RejectsBadArguments() {
    super(
        Rule.must("p4-bad-args", "Rejects bad arguments")
            .covers("p4-must-exit-code-mapping")
            .why(
                "Agents guess at options. If a wrong guess exits 0, the agent believes that it worked.")
            .how(
                "Gives a made-up option to the tool and to each command that works, and runs each error scenario. Each must exit non-zero.")
            .blindSpot(
                "Commands that hand their arguments on. Of more than 12 commands a sample is tried, and all only if that shows a fault.")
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
    // A run that waits on a stalled backend is p6-network-timeout's to judge.
    List<Call> provoked =
        Stream.concat(
                Stream.of(tool.calls().of(tool.badOption())),
                tool.calls().declared(Scenario.Kind.ERROR))
            .filter(
                call -> !(call.run().stopped() && call.probe().backend() instanceof Backend.Stalls))
            .toList();
    Stream<Call> working =
        tool.explored().completing().filter(call -> !Intent.passesArgumentsOn(call.command()));
    Supplier<Outcome> passed =
        () ->
            Outcome.observed(
                Quote.list(
                    provoked.stream()
                        .map(call -> call.run().command() + " " + call.run().ending())
                        .toList()));
    return Survey.sampling(
            tool, Stream.concat(provoked.stream(), working), call -> judge(tool, call))
        .outcome(passed, passed);
  }

  private static Judgement judge(Behavior tool, Call call) {
    Run run = call.isMadeUp() ? tool.run(call.probe().plus(Behavior.MADE_UP_OPTION)) : call.run();
    return run.failed() ? Judgement.held(run) : Fault.accepted(run);
  }
}
