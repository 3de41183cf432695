package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.stream.Stream;

final class EndsCleanlyOnSigterm extends BehavioralCheck {
  EndsCleanlyOnSigterm() {
    super(
        Rule.must("p6-sigterm-behavioral", "Ends cleanly on SIGTERM")
            .covers("p6-must-sigterm")
            .why(
                "A harness ends a slow call with SIGTERM and then tries again. Stale locks and orphans make the second try fail.")
            .how(
                "Starts each long-running scenario and each command that was seen to go on, waits until it has settled, and sends SIGTERM to its first process alone. It must end within `--probe-timeout`, leave no child, and start again in the same folder. A scenario must also exit non-zero.")
            .blindSpot("State outside the scratch folders. Children are seen on Linux only.")
            .fix("On SIGTERM, stop your children and wait for them, release locks, and exit 143.")
            .fix(
                Framework.PICOCLI,
                "Clean up in `Runtime.getRuntime().addShutdownHook(...)`; the JVM then exits 143.")
            .fix(
                Framework.CLAP,
                "Register SIGTERM with `signal-hook` or `tokio::signal`, so that destructors run.")
            .fix(
                Framework.ARGPARSE,
                "`signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))` lets `finally` blocks run.")
            .fix(
                Framework.CLICK,
                "`signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))` lets `finally` blocks run.")
            .fix(
                Framework.COBRA,
                "Pass `signal.NotifyContext(ctx, syscall.SIGTERM)` to `ExecuteContext`.")
            .fix(
                Framework.COMMANDER,
                "`process.on(\"SIGTERM\", async () => { await close(); process.exit(143); })`"));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> declared =
        tool.runAll(
            tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream()
                .map(trial -> trial.probe().withSigterm()));
    Stream<Call> goingOn =
        tool.explored()
            .furthest()
            .filter(call -> call.run().stopped() && Intent.goesOn(call.command(), call.run()));
    Survey survey =
        Survey.of(
            tool,
            Stream.concat(declared.stream().map(tool.calls()::of), goingOn),
            call -> judge(tool, call));
    if (!tool.seesProcesses() && survey.miss().isEmpty() && !survey.held().isEmpty()) {
      return Outcome.unverified(
          "it ends promptly, but this system has no /proc to show whether children are left; run anc on Linux");
    }
    return survey.outcome(
        declared.isEmpty()
            ? "a prompt end with no child left, and a second start, for"
            : "a prompt, non-zero end with no child left, and a second start, for",
        () -> untried(tool.commands(), declared));
  }

  private static Outcome untried(CommandTree commands, List<Run> declared) {
    if (!declared.isEmpty()) {
      return Outcome.unverified(
          "the long-running scenario "
              + declared.get(0).summary()
              + ", before it can be signalled; make it keep running");
    }
    return commands.leaves(CommandRole.WAIT).isEmpty()
            && commands.leaves(CommandRole.SERVE).isEmpty()
            && commands.offer(OptionRole.WAIT).isEmpty()
        ? Outcome.notApplicable("no long-running command is listed or declared")
        : Outcome.unverified("declare a `long-running` scenario in .anc.toml");
  }

  /** A server that nobody declared may take SIGTERM for its regular end, and exit 0. */
  private static Judgement judge(Behavior tool, Call call) {
    Run run = tool.run(call.probe().withSigterm());
    if (!run.seen().signalled()) {
      return Judgement.NOTHING;
    }
    if (run.stopped() || (run.succeeded() && !call.isMadeUp())) {
      return Fault.breaks(
          run.stopped() ? "ignores-sigterm" : "sigterm-exit-0",
          run,
          run.ending() + " after SIGTERM" + (run.succeeded() ? ", as if it had finished" : ""),
          Repro.Show.EXIT_CODE);
    }
    if (!run.seen().survivors().isEmpty()) {
      return Fault.breaks(
          "orphans",
          run,
          "leaves " + Quote.list(run.seen().survivors()) + " running after SIGTERM",
          Repro.Show.EXIT_CODE);
    }
    Run again = tool.run(run.probe().repeatedInPlace());
    return again.seen().signalled()
        ? Judgement.held(run)
        : Fault.breaks(
            "no-restart",
            again,
            "does not start again after SIGTERM: it " + again.outcome(),
            Repro.Show.EXIT_CODE);
  }
}
