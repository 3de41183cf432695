package dev.anc.evidence;

import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A command that does real work and is safe to run: a declared scenario, or a read-only command
 * that anc chose in the sandbox.
 *
 * @param scenario null for one that anc chose
 */
public record Trial(@Nullable Scenario scenario, Command command, Probe probe) {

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
