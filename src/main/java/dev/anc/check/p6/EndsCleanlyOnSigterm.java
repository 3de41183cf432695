package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Optional;

final class EndsCleanlyOnSigterm extends BehavioralCheck {
  EndsCleanlyOnSigterm() {
    super(
        Rule.must("p6-sigterm-behavioral", "Ends cleanly on SIGTERM")
            .covers("p6-must-sigterm")
            .why(
                "A harness ends a slow call with SIGTERM and then tries again. Stale locks and orphans make the second try fail.")
            .how(
                """
                Starts each long-running scenario, waits until it has settled, and sends SIGTERM to the leader
                alone. It must end within the probe timeout, non-zero, leave no child, and start again in the same folder.""")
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
    List<Run> runs =
        tool.runAll(
            tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream()
                .map(trial -> trial.probe().withSigterm()));
    if (runs.isEmpty()) {
      CommandTree commands = tool.commands();
      return commands.leaves(CommandRole.WAIT).isEmpty()
              && commands.leaves(CommandRole.SERVE).isEmpty()
              && commands.offer(OptionRole.WAIT).isEmpty()
          ? Outcome.notApplicable("no long-running command is listed or declared")
          : Outcome.unverified("declare a `long-running` scenario in .anc.toml");
    }
    List<Run> signalled = runs.stream().filter(run -> run.seen().signalled()).toList();
    if (signalled.isEmpty()) {
      return Outcome.unverified(
          "the long-running scenario "
              + runs.get(0).summary()
              + ", before it can be signalled; make it keep running");
    }
    return signalled.stream()
        .flatMap(run -> fault(tool, run).stream())
        .findFirst()
        .orElseGet(
            () ->
                Outcome.observed(
                    "a prompt, non-zero end with no child left, and a second start, for "
                        + Run.commands(signalled)));
  }

  private static Optional<Outcome> fault(Behavior tool, Run run) {
    if (!run.failed()) {
      return Optional.of(
          Outcome.fault(
              run,
              run.ending() + " after SIGTERM" + (run.succeeded() ? ", as if it had finished" : ""),
              Repro.Show.EXIT_CODE));
    }
    if (!run.seen().survivors().isEmpty()) {
      return Optional.of(
          Outcome.fault(
              run,
              "leaves " + Quote.list(run.seen().survivors()) + " running after SIGTERM",
              Repro.Show.EXIT_CODE));
    }
    Run again = tool.run(run.probe().repeatedInPlace());
    if (!again.seen().signalled()) {
      return Optional.of(
          Outcome.fault(
              again,
              "does not start again after SIGTERM: it " + again.outcome(),
              Repro.Show.EXIT_CODE));
    }
    return Optional.empty();
  }
}
