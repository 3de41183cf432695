package dev.anc.evidence;

import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Scenario;
import java.util.ArrayList;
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
            .in(Surroundings.USUAL.withHome(scenario.home()).withFiles(scenario.setUp().files()));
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

  private static Probe afterSetUp(Scenario.SetUp setUp, Probe probe, Prober prober) {
    List<Probe> steps = new ArrayList<>();
    if (setUp.git()) {
      // Tools know the real host, but a push must not reach it.
      boolean isOffline = prober.sandboxed() && !probe.sharesNetwork();
      String line = Trial.GIT_REPOSITORY.args().get(0);
      steps.add(
          probe
              .withArgs(List.of(isOffline ? line : line.replace("github.com", "example.test")))
              .with(Surroundings.Trait.SHELL_LINE));
    }
    setUp.calls().forEach(args -> steps.add(probe.withArgs(args)));
    Probe ready = probe;
    for (Probe step : steps) {
      Probe placed =
          step.withStdin(Probe.Stdin.NULL).startingLike(ready).with(Surroundings.Trait.KEPT);
      Snapshot left = prober.run(placed).seen().traces().kept();
      ready = left == null ? ready : ready.in(ready.surroundings().from(left).withFiles(Map.of()));
    }
    return ready;
  }
}
