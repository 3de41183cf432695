package dev.anc.sequence;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import java.util.Optional;

/** A run whose files and records are kept, so that others can go on from them. */
public record Step(Run run) {

  /** Empty unless it exits 0 and what it leaves can be kept. */
  public static Optional<Step> of(Behavior tool, Probe probe) {
    return Optional.of(tool.run(probe.with(Surroundings.Trait.KEPT)))
        .filter(run -> run.succeeded() && run.seen().traces().notKept() == null)
        .map(Step::new);
  }

  /** A line of shell, which runs in the sandbox like any call. */
  public static Probe shell(String line) {
    return Probe.of(line).with(Surroundings.Trait.SHELL_LINE);
  }

  /** The probe in the state that this step left. */
  public Probe then(Probe next) {
    Snapshot left = run.seen().traces().kept();
    return next.in(
        next.surroundings().from(left == null ? run.probe().surroundings().start() : left));
  }

  public boolean changedSomething() {
    return run.seen().traces().kept() != null;
  }
}
