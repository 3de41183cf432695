package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;
import java.util.Optional;

final class FailsWithoutTrace extends BehavioralCheck {
  FailsWithoutTrace() {
    super(
        Rule.must("p4-no-stack-trace", "Fails without a stack trace")
            .covers("p4-must-actionable-errors")
            .why(
                "A trace fills an agent's context with frames and tells it nothing about the next step.")
            .how(
                "Looks in the output of bad usage and of the error scenarios for a trace or panic of the JVM, Python, Node, Rust, Go, Ruby or .NET.")
            .blindSpot("Failures that no scenario provokes.")
            .fix(
                "Catch errors at the entry point, and print one line with the cause and the next step. Keep the trace for `--verbose`.")
            .fix(
                Framework.PICOCLI,
                "Call `setExecutionExceptionHandler((e, cmd, parsed) -> { cmd.getErr().println(\"error: \" + e.getMessage() + \". Run 'todo --help'.\"); return 1; })`, and parse through `execute`. Remove `printStackTrace` from your own handlers.")
            .fix(
                Framework.CLAP,
                "Return a `Result` up to `main` in place of `unwrap`, `expect` and `panic!`.")
            .fix(
                Framework.ARGPARSE,
                "Wrap the work in `try`, and `sys.exit(f\"error: {e}\")` for expected errors.")
            .fix(Framework.CLICK, "Turn expected errors into `click.ClickException`.")
            .fix(Framework.COBRA, "Return errors from `RunE` in place of `panic`.")
            .fix(
                Framework.COMMANDER,
                "Use `program.parseAsync().catch(e => program.error(e.message))`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs = tool.failures();
    for (Run run : runs) {
      Optional<String> crash = Symptoms.crash(run);
      if (crash.isPresent()) {
        return Outcome.fault(run, "crashes: " + crash.get(), Repro.Show.OUTPUT);
      }
    }
    List<Run> failed = runs.stream().filter(Run::failed).toList();
    if (failed.isEmpty()) {
      return Outcome.unverified("no failure was seen; declare an `error` scenario in .anc.toml");
    }
    return Outcome.observed("no trace from " + Run.commands(failed));
  }
}
