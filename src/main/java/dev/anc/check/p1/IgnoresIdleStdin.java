package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.List;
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
                """
                Runs help, version and the read runs with an open, idle pipe on stdin. On Linux a read
                of that pipe is seen in /proc; elsewhere the deadline decides.""")
            .blindSpot(
                "The bare command, scenarios with their own `stdin`, and a command whose help gives stdin in place of the file that was left out, since a filter rightly waits for its input.")
            .fix(
                """
                Read stdin only when the arguments ask for it, with `-` or `--stdin`, or when no other
                input is given. "Stdin is not a terminal" does not mean that data is coming."""));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Probe> probes =
        Stream.concat(
                Stream.of(tool.help(), tool.version()),
                tool.trials().reads().stream()
                    .filter(read -> !isAFilterWithNoFile(read))
                    .map(TrialRun::run))
            .filter(
                run ->
                    !run.stopped()
                        && run.probe().stdin() == Probe.Stdin.NULL
                        && !run.probe().args().contains("-"))
            .filter(run -> !run.probe().args().isEmpty())
            .map(run -> run.probe().withStdin(Probe.Stdin.OPEN_PIPE))
            .toList();
    if (probes.isEmpty()) {
      return Outcome.unverified(
          "help and version do not end even with stdin at /dev/null; see p3-help");
    }
    List<Run> runs = tool.runAll(probes.stream());
    return runs.stream()
        .filter(Run::stopped)
        .findFirst()
        .<Outcome>map(
            run ->
                Outcome.fault(
                    run,
                    run.ending() + " while stdin is an idle pipe, and ends with /dev/null",
                    Repro.Show.EXIT_CODE))
        .orElseGet(
            () -> Outcome.observed("with an idle pipe on stdin, no wait in " + Run.commands(runs)));
  }

  private static boolean isAFilterWithNoFile(TrialRun read) {
    Command command = read.trial().command();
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
