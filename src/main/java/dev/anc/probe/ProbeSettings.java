package dev.anc.probe;

import dev.anc.text.Internal;
import java.util.List;
import java.util.Map;

/**
 * How probes are run.
 *
 * @param jobs how many may run at once
 * @param callerEnv anc's own environment, of which only an allow-list is passed on
 * @param listener hears of each process after its end, from several threads
 */
public record ProbeSettings(
    Isolation isolation, int jobs, Map<String, String> callerEnv, Listener listener) {
  /** Hears of each process that was started. */
  @FunctionalInterface
  public interface Listener {
    void ran(List<String> argv, Probe probe, Observation seen);

    /** Hears that a run has begun. */
    @Internal
    default void began(Deadline deadline) {}

    default Listener and(Listener other) {
      Listener first = this;
      return new Listener() {
        @Override
        public void ran(List<String> argv, Probe probe, Observation seen) {
          first.ran(argv, probe, seen);
          other.ran(argv, probe, seen);
        }

        @Override
        public void began(Deadline deadline) {
          first.began(deadline);
          other.began(deadline);
        }
      };
    }
  }
}
