package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class IgnoresIdleStdin extends BehavioralCheck {
  private static final Pattern STDIN = Words.prose("\\b(?:stdin|standard input)\\b");
  private static final Pattern FILE = Words.prose("file|input");

  IgnoresIdleStdin() {
    super(
        Rule.must("p1-open-stdin", "Does not wait on an idle stdin")
            .covers("p1-must-no-interactive")
            .why(
                "Agent harnesses often leave stdin as an open pipe that never delivers. A tool that reads it unasked hangs.")
            .how(
                "Runs help, version and each command with an open, idle pipe on stdin. On Linux a read of that pipe is seen in /proc; elsewhere the deadline decides.")
            .blindSpot(
                "The tool with no arguments, scenarios with their own `stdin`, and a command whose help gives stdin in place of the file that was left out, since a filter rightly waits for its input.")
            .fix(
                """
                Read stdin only when the arguments ask for it, with `-` or `--stdin`, or when no other
                input is given. "Stdin is not a terminal" does not mean that data is coming."""));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Stream<Call> calls =
        Stream.of(
                Stream.of(tool.help(), tool.version()).map(tool.calls()::of),
                tool.calls().reads(),
                Prompts.explored(tool))
            .flatMap(some -> some)
            .filter(call -> Prompts.of(call.run()).isPresent() || !mayBeAFilter(call))
            .filter(
                call ->
                    !call.run().stopped()
                        && call.probe().stdin() == Probe.Stdin.NULL
                        && !call.probe().args().contains("-")
                        && !call.probe().args().isEmpty());
    return Survey.sampling(tool, calls, Prompts::isNamedAsARead, call -> judge(tool, call))
        .outcomeFrom(
            Progress.ENDED,
            "with an idle pipe on stdin, no wait in",
            () ->
                Outcome.unverified(
                    "help and version do not end even with stdin at /dev/null; see p3-help"));
  }

  private static Judgement judge(Behavior tool, Call call) {
    Run run = tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE));
    if (!run.stopped()) {
      return Judgement.held(run);
    }
    return call.isMadeUp() && run.seen().ending() != Observation.Ending.WAITED_FOR_INPUT
        ? Judgement.NOTHING
        : Fault.breaks(
                "reads-stdin",
                run,
                run.ending() + " while stdin is an idle pipe, and ends with /dev/null",
                Repro.Show.EXIT_CODE)
            .orQuestion();
  }

  private static boolean mayBeAFilter(Call call) {
    return call.isMadeUp() ? call.mayReadStdin() : isAFilterWithNoFile(call);
  }

  private static boolean isAFilterWithNoFile(Call read) {
    Command command = read.command();
    return read.run().probe().args().equals(command.path())
        && command.operands().stream()
            .filter(operand -> !operand.required())
            .anyMatch(
                operand ->
                    STDIN
                        .matcher(
                            FILE.matcher(operand.name()).find()
                                ? command.page().text()
                                : operand.description())
                        .find());
  }
}
