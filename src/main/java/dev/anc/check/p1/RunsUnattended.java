package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Backend;
import dev.anc.probe.Stub;
import dev.anc.target.Scenario;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

final class RunsUnattended extends BehavioralCheck {
  /** A server that says so is not waiting for a person. */
  private static final Pattern SERVES =
      Words.prose(
          "\\b(?:listening|serving|watching|server (?:is )?(?:started|running)|ctrl.c to (?:stop|quit|exit))\\b");

  RunsUnattended() {
    super(
        Rule.must("p1-non-interactive", "Runs with no terminal and asks nothing")
            .covers("p1-must-no-interactive")
            .why(
                "An agent cannot answer a prompt. A tool that waits for one stalls the whole task.")
            .how(
                """
                Runs the bare command and each scenario that is not long-running with stdin at /dev/null
                and no terminal. Each must end, ask no question and start no editor.""")
            .blindSpot("Prompts in commands that no scenario declares.")
            .fix(
                """
                Prompt only when stdin is a terminal. Otherwise take a default, or exit 2 with an error
                that names the option that gives the answer. With no arguments, print the usage and exit.""")
            .fix(
                Framework.PICOCLI,
                "Drop `interactive = true`, or guard the prompt with `System.console() != null` (on Java 22 to 24, `Console.isTerminal()`).")
            .fix(
                Framework.CLAP,
                "Guard the prompt with `std::io::stdin().is_terminal()`; set `arg_required_else_help = true`.")
            .fix(
                Framework.ARGPARSE,
                "Guard `input()` with `sys.stdin.isatty()`, and call `parser.error(...)` otherwise.")
            .fix(
                Framework.CLICK,
                "Replace `prompt=True` with `required=True`, or guard `click.prompt` with `sys.stdin.isatty()`.")
            .fix(Framework.COBRA, "Guard the prompt with `term.IsTerminal(int(os.Stdin.Fd()))`.")
            .fix(Framework.COMMANDER, "Guard the prompt with `process.stdin.isTTY`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Run> runs = new ArrayList<>();
    boolean bareIsDeclaredToServe =
        tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream()
            .anyMatch(trial -> trial.probe().args().isEmpty());
    if (!bareIsDeclaredToServe && !announcesAServer(tool.bare())) {
      runs.add(tool.bare());
    }
    tool.trials().runs(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR).stream()
        .map(TrialRun::run)
        .filter(run -> !(run.probe().backend() instanceof Backend.Stalls))
        .forEach(runs::add);
    for (Run run : runs) {
      Optional<String> question = Symptoms.question(run);
      if (question.isPresent()) {
        return Outcome.fault(
            run, "asks " + question.get() + " with stdin at /dev/null", Repro.Show.EXIT_CODE);
      }
      if (run.seen().stubsCalled().contains(Stub.EDITOR)) {
        return Outcome.fault(
            run.withEnvShown(Stub.EDITOR), "starts an editor with no terminal", Repro.Show.OUTPUT);
      }
      if (run.stopped()) {
        return Outcome.fault(run, run.ending() + " with stdin at /dev/null", Repro.Show.EXIT_CODE);
      }
    }
    if (runs.isEmpty()) {
      return Outcome.unverified(
          "the bare command is a server; declare a scenario that ends in .anc.toml");
    }
    return Outcome.observed(
        "with stdin at /dev/null, no question and no wait in " + Run.commands(runs));
  }

  private static boolean announcesAServer(Run run) {
    return run.stopped() && SERVES.matcher(run.text()).find() && Symptoms.question(run).isEmpty();
  }
}
