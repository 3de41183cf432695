package dev.anc.probe;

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

    default Listener and(Listener other) {
      return (argv, probe, seen) -> {
        ran(argv, probe, seen);
        other.ran(argv, probe, seen);
      };
    }
  }
}
