package dev.anc.evidence;

import dev.anc.material.MadeUpFiles;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Scenario;
import dev.anc.text.Content;
import dev.anc.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns a scenario into a trial, by making its set-up steps. */
final class Scenarios {
  private Scenarios() {}

  static Trial trial(
      Scenario scenario, CommandTree commands, Prober prober, UnaryOperator<Probe> change) {
    Probe probe =
        Probe.of(scenario.args())
            .withEnv(scenario.env())
            .withFiles(scenario.files())
            .in(Surroundings.USUAL.withHome(scenario.home()).withFiles(files(scenario.setUp())));
    if (scenario.stdin() != null && !scenario.stdin().isEmpty()) {
      probe = probe.withInput(scenario.stdin());
    }
    if (scenario.backend() != null) {
      Backend backend = Backend.named(scenario.backend());
      probe = scenario.privateNetwork() ? probe.withStandIn(backend) : probe.withBackend(backend);
    }
    return new Trial(
        scenario,
        commands.commandOf(scenario.args()),
        afterSetUp(scenario.setUp(), change.apply(probe), prober));
  }

  private static Map<String, Content> files(Scenario.SetUp setUp) {
    Map<String, Content> all = new HashMap<>();
    setUp.madeUp().forEach(path -> all.put(path, MadeUpFiles.at(path)));
    setUp.written().forEach((path, text) -> all.put(path, Content.of(text)));
    return all;
  }

  private static Probe placed(Scenario.Step step, Probe probe, Prober prober) {
    if (step instanceof Scenario.Step.OfTheTool call) {
      Probe plain = probe.withArgs(call.args());
      return call.answered() ? plain.onTerminal().with(Surroundings.Trait.ANSWERED) : plain;
    }
    return placed(
        Spelling.constant(PreparedStep.class, ((Scenario.Step.Prepared) step).name()).orElseThrow(),
        probe,
        prober);
  }

  /** Tools know the real host of a remote, but a push must not reach it. */
  private static Probe placed(PreparedStep step, Probe probe, Prober prober) {
    boolean isOffline = prober.sandboxed() && !probe.sharesNetwork();
    String line = step.probe().args().get(0);
    return probe
        .withArgs(List.of(isOffline ? line : line.replace("github.com", "example.test")))
        .with(Surroundings.Trait.SHELL_LINE);
  }

  private static Probe afterSetUp(Scenario.SetUp setUp, Probe probe, Prober prober) {
    Probe unfed = probe.withStdin(Probe.Stdin.NULL);
    List<Probe> steps = new ArrayList<>();
    if (setUp.git()) {
      steps.add(placed(PreparedStep.GIT_REPOSITORY, unfed, prober));
    }
    setUp.steps().forEach(step -> steps.add(placed(step, unfed, prober)));
    Probe ready = probe;
    for (Probe step : steps) {
      Probe placed = step.startingLike(ready).with(Surroundings.Trait.KEPT);
      Snapshot left = prober.run(placed).seen().traces().kept();
      ready = left == null ? ready : ready.in(ready.surroundings().from(left).withFiles(Map.of()));
    }
    return ready;
  }
}
