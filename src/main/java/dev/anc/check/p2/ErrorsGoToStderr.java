package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import java.util.List;

final class ErrorsGoToStderr extends BehavioralCheck {
  ErrorsGoToStderr() {
    super(
        Rule.must("p2-stream-split", "Errors go to stderr")
            .covers("p2-must-stdout-stderr-split")
            .why("Stdout is parsed or piped on. An error message there is taken for data.")
            .how(
                "Provokes failures with a made-up option, a made-up subcommand and the error scenarios, and sees which stream has the message.")
            .blindSpot(
                "Failures that no scenario provokes, and notices among the data of a successful run.")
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
    List<Run> complaints = tool.failures().stream().filter(ErrorsGoToStderr::complains).toList();
    for (Run run : complaints) {
      if (run.err().isBlank()
          || (namesTheMistake(run.out())
              && !namesTheMistake(run.err())
              && !Symptoms.soundsLikeError(run.err()))) {
        return Outcome.fault(
            run,
            "prints its error on stdout: " + Symptoms.complaint(run.out()),
            Repro.Show.STDOUT_ONLY);
      }
    }
    if (complaints.isEmpty()) {
      return Outcome.unverified(
          "no failure with a message was seen; declare an `error` scenario in .anc.toml");
    }
    return Outcome.observed("the message is on stderr for " + Run.commands(complaints));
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
