package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;

final class ErrorsGoToStderr extends BehavioralCheck {
  ErrorsGoToStderr() {
    super(
        Rule.must("p2-stream-split", "Errors go to stderr")
            .covers("p2-must-stdout-stderr-split")
            .why("Stdout is parsed or piped on. An error message there is taken for data.")
            .how(
                "Provokes failures with a made-up option, a made-up subcommand, the error scenarios and, for each command, a missing file, an unknown id or a failing server. It sees which stream has the message.")
            .blindSpot("Notices among the data of a successful run.")
            .fix("Write every error message to stderr, and nothing but data to stdout.")
            .fix(Framework.PICOCLI, "Print through `spec.commandLine().getErr()`.")
            .fix(Framework.CLAP, "Use `eprintln!`, or `Error::exit`.")
            .fix(Framework.ARGPARSE, "Use `parser.error(...)` or `print(..., file=sys.stderr)`.")
            .fix(
                Framework.CLICK,
                "Raise `click.ClickException`, or use `click.echo(..., err=True)`.")
            .fix(
                Framework.COBRA,
                "Return the error from `RunE` and do not print it with `fmt.Println` in `main`; leave `SetErr` at stderr.")
            .fix(Framework.COMMANDER, "Use `program.error(...)` or `console.error`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    return Survey.of(
            tool,
            tool.calls().withExplored(tool.failures().stream()),
            call -> call.isMadeUp() ? atWork(call) : provoked(call.run()))
        .outcome(
            "the message is on stderr for",
            () ->
                Outcome.unverified(
                    "no failure with a message was seen; declare an `error` scenario in .anc.toml"));
  }

  private static Judgement provoked(Run run) {
    boolean isOnStdout =
        run.err().isBlank()
            || (namesTheMistake(run.out())
                && !namesTheMistake(run.err())
                && !Symptoms.soundsLikeError(run.err()));
    return !complains(run)
        ? Judgement.NOTHING
        : isOnStdout ? onStdout(run, Symptoms.complaint(run.out())) : Judgement.held(run);
  }

  /** A command that checks something may rightly print what it found, and exit 1. */
  private static Judgement atWork(Call call) {
    Run run = call.run();
    if (!run.failed() || !run.err().isBlank() || Intent.runsAProgram(call.command())) {
      return Judgement.heldIf(run.failed() && !run.err().isBlank(), run);
    }
    boolean isLabelled = run.diagnosis().shows(Sign.LABELLED_ERROR);
    boolean reports =
        Intent.answersByExitCode(call.command()) && (call.aim() == Call.Aim.WORK || !isLabelled);
    return (isLabelled || run.diagnosis().shows(Sign.BRIEF_FAILURE))
            && !reports
            && JsonRuns.valuesIn(run.out()).isEmpty()
        ? onStdout(run, Quote.of(run.diagnosis().message()))
        : Judgement.NOTHING;
  }

  private static Fault onStdout(Run run, String message) {
    return Fault.breaks(
        "error-on-stdout", run, "prints its error on stdout: " + message, Repro.Show.STDOUT_ONLY);
  }

  private static boolean complains(Run run) {
    if (run.failed()) {
      return !run.text().isBlank();
    }
    return run.succeeded() && Symptoms.soundsLikeError(Quote.line(run.message()));
  }

  private static boolean namesTheMistake(String text) {
    return text.contains(Behavior.MADE_UP);
  }
}
