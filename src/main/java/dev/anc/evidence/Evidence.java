package dev.anc.evidence;

import dev.anc.probe.Isolation;
import dev.anc.probe.ProbeRunner;
import dev.anc.probe.ProbeSettings;
import dev.anc.probe.Program;
import dev.anc.target.Executable;
import dev.anc.target.Target;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a check may know about a target. Nothing is gathered before it is asked for. */
public final class Evidence implements AutoCloseable {
  private final Target target;
  private final @Nullable ProbeRunner runner;
  private final @Nullable Behavior behavior;

  private Evidence(Target target, @Nullable ProbeRunner runner, @Nullable Behavior behavior) {
    this.target = target;
    this.runner = runner;
    this.behavior = behavior;
  }

  /** Evidence for which no process is started. */
  public static Evidence withoutRunning(Target target) {
    return new Evidence(target, null, null);
  }

  /** Evidence that includes runs of the target's executable, if it has one. */
  public static Evidence of(
      Target target, ProbeSettings settings, Duration probeTimeout, Duration timeout) {
    Executable executable = target.executable();
    if (executable == null) {
      return withoutRunning(target);
    }
    List<Path> visible = new ArrayList<>(List.of(target.location()));
    if (target.config().file() != null) {
      visible.add(target.config().file());
    }
    ProbeRunner runner =
        ProbeRunner.open(new Program(executable.command(), visible), settings, timeout);
    Prober prober = new Prober(runner, executable, target.config().env(), probeTimeout);
    return new Evidence(
        target, runner, new Behavior(target.name(), prober, target.config().scenarios()));
  }

  /** How the tool behaves. It is missing where there is no executable. */
  public Behavior behavior() {
    if (behavior == null) {
      throw new MissingEvidence(target.whyNoExecutable());
    }
    return behavior;
  }

  /** The level that probes run at; empty where none runs. */
  public Optional<Isolation> isolation() {
    return Optional.ofNullable(runner).map(ProbeRunner::isolation);
  }

  /** The first line of a successful {@code --version}. */
  public Optional<String> printedVersion() {
    try {
      return Optional.of(behavior().version())
          .filter(Run::succeeded)
          .map(run -> Quote.line(run.text()))
          .filter(line -> !line.isEmpty());
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  /** The argument parser that the tool is built on, where it shows. */
  public Optional<Framework> framework() {
    try {
      return Framework.behind(behavior());
    } catch (MissingEvidence none) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }
}
