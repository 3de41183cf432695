package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.Trial;
import dev.anc.probe.Backend;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Stub;
import dev.anc.target.Scenario;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class RunsUnattended extends BehavioralCheck {

  RunsUnattended() {
    super(
        Rule.must("p1-non-interactive", "Runs with no terminal and asks nothing")
            .covers("p1-must-no-interactive")
            .why(
                "An agent cannot answer a prompt. A tool that waits for one stalls the whole task.")
            .how(
                "Runs the tool with no arguments, each command, and each scenario that is not long-running. Stdin is /dev/null, and there is no terminal. Each must end, ask no question and start no editor.")
            .blindSpot(
                "Commands that are meant to be interactive or to go on, such as `shell` and `serve`, and a command that waits for its server or to try again. One that had to be stopped is named, unless it is interactive or declared as long-running.")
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
    boolean bareIsDeclaredToServe =
        tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream()
            .anyMatch(trial -> trial.probe().args().isEmpty());
    Stream<Call> bare =
        Stream.of(tool.bare())
            .filter(run -> !bareIsDeclaredToServe && !isMeantToGoOn(tool, run))
            .map(tool.calls()::of);
    Stream<Call> declared =
        Prompts.declared(tool).filter(call -> !(call.probe().backend() instanceof Backend.Stalls));
    Set<Command> declaredToGoOn =
        tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream()
            .map(Trial::command)
            .collect(Collectors.toSet());
    Stream<Call> explored =
        tool.explored().calls().stream()
            .filter(
                call ->
                    !Intent.isInteractive(call.command())
                        && !declaredToGoOn.contains(call.command()));
    return Survey.of(
            tool,
            Stream.of(bare, declared, explored).flatMap(calls -> calls),
            call -> judge(tool, call))
        .outcomeFrom(
            Progress.REACHED_SERVER,
            "with stdin at /dev/null, no question and no wait in",
            () ->
                Outcome.unverified(
                    "with no arguments it is meant to go on, like a server; declare a scenario that ends in .anc.toml"));
  }

  /** A tool with subcommands ought to print its usage when it is given none. */
  private static boolean isMeantToGoOn(Behavior tool, Run bare) {
    Command root = tool.calls().commandOf(bare);
    return Intent.announcesAServer(bare)
        || (root.isLeaf()
            && bare.stopped()
            && Symptoms.question(bare).isEmpty()
            && !Symptoms.takesTheScreen(bare)
            && Intent.saysItGoesOn(root));
  }

  private static Judgement judge(Behavior tool, Call call) {
    Run run = call.run();
    String stdin =
        run.probe().stdin() == Probe.Stdin.TEXT
            ? " with text on stdin"
            : " with stdin at /dev/null";
    Optional<String> question = Symptoms.question(run);
    if (question.isPresent()) {
      return Fault.breaks(
          Fault.QUESTION,
          run,
          "asks " + question.get() + stdin + (run.stopped() ? ", and " + run.ending() : ""),
          Repro.Show.EXIT_CODE);
    }
    if (call.proof() == Proof.ASKS) {
      Run waiting = tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE));
      return Symptoms.question(waiting)
          .<Judgement>map(
              asked ->
                  Fault.breaks(
                      Fault.QUESTION,
                      waiting,
                      "asks " + asked + " with no terminal, and exits 0 if nobody answers",
                      Repro.Show.EXIT_CODE))
          .orElse(Judgement.NOTHING);
    }
    if (run.seen().stubsCalled().contains(Stub.EDITOR)) {
      return Fault.breaks(
              "editor",
              run.withEnvShown(Stub.EDITOR),
              "starts an editor with no terminal",
              Repro.Show.OUTPUT)
          .fix(
              "Start an editor only when stdin is a terminal. Otherwise exit 2 with an error that names the option that gives the text.");
    }
    if (!run.stopped()) {
      return Judgement.heldIf(!call.isMadeUp() || call.passedTheParser(), run);
    }
    boolean mayGoOn =
        Intent.goesOn(call.command(), run)
            || Intent.runsAProgram(call.command())
            || (run.seen().ending() != Observation.Ending.FLOODED
                && (run.seen().traces().triedNetwork()
                    || !run.seen().requests().isEmpty()
                    || run.diagnosis().shows(Sign.WILL_RETRY)));
    return call.isMadeUp() && mayGoOn
        ? Judgement.EXCUSED
        : Fault.breaks("hang", run, run.ending() + stdin, Repro.Show.EXIT_CODE)
            .fix(
                "Make the command end by itself: stop at the end of input, and put a time limit on each wait. If it is meant to go on, say so in its summary.");
  }
}
