package dev.anc.probe;

import java.time.Duration;

/**
 * The time that a probe has used. Idling and working are counted apart, so a slow start takes
 * nothing from the time that a program has to give up by itself. Waiting for a processor is no
 * idling, and counts only as a little work, so that a program is not blamed for a busy machine.
 */
final class ProbeClock {
  /** How many timeouts a program may spend working. */
  private static final int FOR_WORK = 2;

  /** Work counts at this fraction at least, or a program that waits for a disk would never end. */
  static final int SLOWEST = 10;

  private final Duration timeout;
  private Duration idle = Duration.ZERO;
  private Duration worked = Duration.ZERO;
  private boolean wasWorking = true;

  ProbeClock(Duration timeout) {
    this.timeout = timeout;
  }

  /**
   * Counts the time between two looks at the program.
   *
   * @param onProcessors the processor time that it got meanwhile, with all its threads
   * @param working whether the later look found it working
   */
  void count(Duration passed, Duration onProcessors, boolean working) {
    // A single look may fall between the end of one child and the start of the next.
    if (working || wasWorking) {
      worked = worked.plus(between(passed.dividedBy(SLOWEST), onProcessors, passed));
    } else {
      idle = idle.plus(passed);
    }
    wasWorking = working;
  }

  boolean idledTooLong() {
    return idle.compareTo(timeout) >= 0;
  }

  boolean workedTooLong() {
    return worked.compareTo(timeout.multipliedBy(FOR_WORK)) >= 0;
  }

  private static Duration between(Duration least, Duration value, Duration most) {
    return value.compareTo(least) < 0 ? least : value.compareTo(most) > 0 ? most : value;
  }
}
