package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rank;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.target.Scenario;
import dev.anc.text.Words;
import java.util.List;
import java.util.stream.Stream;

final class FailsWithoutTrace extends BehavioralCheck {
  FailsWithoutTrace() {
    super(
        Rule.must("p4-no-stack-trace", "Fails without a stack trace")
            .covers("p4-must-actionable-errors")
            .why(
                "A trace fills an agent's context with frames and tells it nothing about the next step.")
            .how(
                "Looks for a trace or panic of the JVM, Python, Node, Rust, Go, Ruby or .NET in bad usage, the scenarios, and every call of every command: with made-up values, a missing file, an unknown id, no set-up and a failing server. Reads also find a file that the tool wrote cut in half, or empty.")
            .blindSpot(
                "A crash that the sandbox causes, or one on a made-up answer of the stand-in server, is not counted.")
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
    return Survey.of(
            tool,
            Stream.concat(
                tool.calls().withExplored(tool.failures().stream()), tool.explored().scenarios()),
            call -> judge(tool, call))
        .and(
            Survey.sampling(
                tool,
                tool.explored().furthest().filter(call -> DamagedState.isWorthATry(tool, call)),
                call -> new DamagedState(tool, call).judge()))
        .outcomeFrom(
            Progress.FAILED,
            "no trace from",
            () ->
                Outcome.unverified(
                    "no failure was seen; declare an `error` scenario in .anc.toml"));
  }

  /** A command that works may show a trace as its data, as a log viewer does. */
  private static Judgement judge(Behavior tool, Call call) {
    Run run = call.run();
    if (call.isMadeUp() && run.succeeded() && run.err().isBlank()) {
      return Judgement.held(run);
    }
    return Symptoms.crash(run)
        .<Judgement>map(
            crash ->
                Fault.breaks(
                        "crash",
                        run,
                        (run.succeeded() ? "prints a stack trace: " : "crashes: ") + crash,
                        Repro.Show.OUTPUT)
                    .doing(harm(tool, call))
                    .orQuestion())
        .orElse(Judgement.heldIf(call.isMadeUp() ? call.passedTheParser() : run.failed(), run));
  }

  /**
   * A trace that ends in the real error, after bad input and with a failing exit code, only wastes
   * room.
   */
  private static Rank.Harm harm(Behavior tool, Call call) {
    Diagnosis diagnosis = call.diagnosis();
    if (call.run().succeeded()) {
      return Rank.Harm.MISLEADS;
    }
    boolean hadBadInput =
        switch (call.aim()) {
          case MISSING_INPUT, FAILING_SERVER, BASIC -> true;
          case DECLARED ->
              tool.trials().declared(Scenario.Kind.ERROR).stream()
                  .anyMatch(trial -> trial.probe().args().equals(call.probe().args()));
          case WORK ->
              diagnosis.needs().stream().anyMatch(need -> !(need instanceof Need.ServerAnswer))
                  || endsInAWrongValue(tool, call);
        };
    return hadBadInput && diagnosis.fatalSignal().isEmpty() ? Rank.Harm.NOISE : Rank.Harm.BLOCKS;
  }

  /** The error names a word of the call, and the command works with another in its place. */
  private static boolean endsInAWrongValue(Behavior tool, Call call) {
    List<String> said = Words.of(call.diagnosis().stackTrace().orElse(""));
    return tool.explored().outcome(call.command()).filter(Call::worked).stream()
        .flatMap(
            working ->
                call.probe().args().stream().filter(word -> !working.probe().args().contains(word)))
        .anyMatch(word -> !Words.of(word).isEmpty() && said.containsAll(Words.of(word)));
  }
}
