package dev.anc.evidence;

import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Scenario;
import dev.anc.text.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A command that does real work and is safe to run: a declared scenario, or a read-only command
 * that anc chose in the sandbox.
 *
 * @param scenario null for one that anc chose
 */
public record Trial(@Nullable Scenario scenario, Command command, Probe probe) {
  /** Makes the working directory a git repository with one commit and a remote. */
  @Internal
  public static final Probe GIT_REPOSITORY =
      Probe.of(
              "git init -q && git config user.name Example && git config user.email user@example.test && git add -A && git commit -q --allow-empty -m 'feat: start' && git remote add origin https://github.com/example/example.git")
          .with(Surroundings.Trait.SHELL_LINE);

  static Trial of(
      Scenario scenario, CommandTree commands, Prober prober, UnaryOperator<Probe> change) {
    Probe probe =
        Probe.of(scenario.args())
            .withEnv(scenario.env())
            .withFiles(scenario.files())
            .in(Surroundings.USUAL.withHome(scenario.home()).withFiles(scenario.setUp().written()));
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
      String line = GIT_REPOSITORY.args().get(0);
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

  public boolean isDeclared() {
    return scenario != null;
  }

  /** JSON fields whose values vary from run to run. */
  public List<String> ignoredFields() {
    return scenario == null ? List.of() : scenario.ignoreFields();
  }

  /** The name of the fixture that it produces. */
  public Optional<String> fixture() {
    return Optional.ofNullable(scenario).map(Scenario::fixture);
  }

  /** The same with one more option, unless it has that. */
  public Trial plus(String option) {
    return new Trial(scenario, command, without(option).probe.plus(option));
  }

  public Trial without(String option) {
    return new Trial(
        scenario,
        command,
        probe.withArgs(probe.args().stream().filter(arg -> !arg.equals(option)).toList()));
  }

  /** Whether it prints something to be read or installed, which no rule on JSON applies to. */
  public boolean isDocumentation() {
    return probe.args().stream().anyMatch(arg -> arg.matches("--help|-h|--version"))
        || command.path().stream().anyMatch(name -> name.matches("help|agents|completions?"))
        || (!isDeclared() && command.name().equals("version"));
  }
}
