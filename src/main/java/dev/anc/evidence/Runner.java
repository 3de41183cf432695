package dev.anc.evidence;

import dev.anc.probe.Isolation;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.text.Internal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Makes the probes of one tool. A test may put recorded runs in the place of processes. */
@Internal
public interface Runner extends AutoCloseable {
  Isolation isolation();

  /** Equal probes get the same observation. It may fail with a {@link ProbeException}. */
  CompletableFuture<Observation> start(Probe probe, Duration timeout);

  /** Whether less than this share of the run's time has passed. If not, the run is cut short. */
  default boolean isWithin(double share) {
    return true;
  }

  /** Unless the user has set the time, makes it enough for so many commands. */
  default void allowFor(int commands, Duration oneStart) {}

  default boolean ranOutOfTime() {
    return false;
  }

  /** Whether some probe has had the host's network. */
  default boolean sharedNetwork() {
    return false;
  }

  /** The first path in this text that the sandbox hides from probes. */
  default Optional<String> hiddenPathIn(String text) {
    return Optional.empty();
  }

  /** Why a probe that asks to be traced is not, in words for a user; empty if it is. */
  default Optional<String> whyNoTracing() {
    return Optional.empty();
  }

  /** Why no stand-in server answers probes, in words for a user; empty if one does. */
  default Optional<String> whyNoStandIn() {
    return isolation() == Isolation.SCRATCH
        ? Optional.of("the scratch level has no stand-in server")
        : Optional.empty();
  }

  @Override
  default void close() {}
}
