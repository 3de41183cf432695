package dev.anc.check.p1;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The runs in which a tool could prompt. */
final class Prompts {
  private Prompts() {}

  /** The scenarios that end with no stdin, run again with a terminal there and CI=true. */
  static List<Run> withTerminalInput(Behavior tool) {
    return tool.runAll(
        ending(tool).map(probe -> probe.withStdin(Probe.Stdin.TERMINAL).withEnv("CI", "true")));
  }

  /** The first run, with or without a terminal, that puts a question. */
  static Optional<Run> first(Behavior tool) {
    Stream<Run> unattended = Stream.concat(Stream.of(tool.bare()), scenarios(tool));
    Stream<Probe> attended =
        Stream.concat(
            Stream.of(tool.bare()).filter(run -> !run.stopped()).map(Run::probe), ending(tool));
    return unattended
        .filter(Prompts::asks)
        .findFirst()
        .or(
            () ->
                tool.runAll(attended.map(Probe::onTerminal)).stream()
                    .filter(run -> run.stopped() && asks(run))
                    .findFirst());
  }

  private static boolean asks(Run run) {
    return Symptoms.question(run).isPresent() && !Symptoms.takesTheScreen(run);
  }

  private static Stream<Run> scenarios(Behavior tool) {
    return tool.trials().runs(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR).stream()
        .map(TrialRun::run);
  }

  private static Stream<Probe> ending(Behavior tool) {
    return scenarios(tool)
        .filter(run -> !run.stopped())
        .map(Run::probe)
        .filter(probe -> probe.stdin() == Probe.Stdin.NULL && !probe.args().contains("-"));
  }
}
