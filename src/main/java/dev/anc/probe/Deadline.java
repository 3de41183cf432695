package dev.anc.probe;

import dev.anc.text.Internal;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** When all probes of a run must be over. */
@Internal
public final class Deadline {
  private static final Duration LEAST = Duration.ofMinutes(5);
  private static final Duration MOST = Duration.ofHours(3);

  /** About twice as many as a command gets, and one at a time. */
  private static final int STARTS_OF_A_COMMAND = 80;

  /** For the calls that wait until they are stopped. */
  private static final Duration WAITING_OF_A_COMMAND = Duration.ofSeconds(2);

  private final long start = System.nanoTime();
  private final boolean grows;
  private final AtomicLong nanos;

  private Deadline(Duration time, boolean grows) {
    this.grows = grows;
    this.nanos = new AtomicLong(time.toNanos());
  }

  public static Deadline after(Duration time) {
    return new Deadline(time, false);
  }

  /** One that moves as the tool turns out to be large or slow. */
  public static Deadline growing() {
    return new Deadline(LEAST, true);
  }

  void allowFor(int commands, Duration oneStart) {
    Duration needed =
        LEAST.plus(
            oneStart
                .multipliedBy(STARTS_OF_A_COMMAND)
                .plus(WAITING_OF_A_COMMAND)
                .multipliedBy(commands));
    if (grows) {
      nanos.accumulateAndGet(Math.min(needed.toNanos(), MOST.toNanos()), Math::max);
    }
  }

  /** By {@link System#nanoTime}. */
  long end() {
    return start + nanos.get();
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(0, end() - System.nanoTime()));
  }

  /** Whether less than this share of the time has passed. */
  boolean isWithin(double share) {
    return System.nanoTime() - start < share * nanos.get();
  }
}
