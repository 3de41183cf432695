package dev.anc.probe;

import dev.anc.text.Internal;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A wait for work of anc's own. By the wall clock, a busy machine would end it before the work got
 * a processor. So it is made of short waits, and one counts in full only if nothing that could end
 * the wait wants to run.
 */
@Internal
public final class Patience {
  /** A short wait. */
  @FunctionalInterface
  public interface Step<E extends Exception> {
    /** Whether the awaited thing has happened within this time. */
    boolean isDoneWithin(int millis) throws E, InterruptedException;
  }

  private static final int STEP_MILLIS = 40;

  /** A step with work going on counts this many times less, so that every wait still ends. */
  private static final int SLOWEST = 60;

  private Patience() {}

  /** Waits for anc's own threads; false if they have been idle for this long. */
  public static <E extends Exception> boolean await(Duration idle, Step<E> step)
      throws E, InterruptedException {
    return await(idle, SLOWEST, ProcFs::hasAnotherWorkingThread, step);
  }

  /** The same for the end of a helper process, whose work and that of its children count too. */
  public static boolean awaitEnd(Duration idle, Process process) throws InterruptedException {
    return await(idle, process, millis -> process.waitFor(millis, TimeUnit.MILLISECONDS));
  }

  /** The same for anything else that a helper process is to bring about. */
  static <E extends Exception> boolean await(Duration idle, Process process, Step<E> step)
      throws E, InterruptedException {
    return await(idle, SLOWEST, () -> isWorking(process), step);
  }

  /** The same for its first output, or else its end. */
  public static boolean awaitOutput(Duration idle, Process process)
      throws IOException, InterruptedException {
    return await(
        idle,
        process,
        millis -> {
          for (int waited = 0; waited < millis; waited++) {
            if (process.getInputStream().available() > 0
                || process.waitFor(1, TimeUnit.MILLISECONDS)) {
              return true;
            }
          }
          return false;
        });
  }

  private static boolean isWorking(Process process) {
    return ProcFs.hasAnotherWorkingThread()
        || ProcessHandle.of(process.pid()).stream()
            .flatMap(first -> Stream.concat(Stream.of(first), first.descendants()))
            .anyMatch(each -> ProcFs.isWorking(Long.toString(each.pid())));
  }

  static <E extends Exception> boolean await(
      Duration idle, int slowest, BooleanSupplier working, Step<E> step)
      throws E, InterruptedException {
    long left = idle.toMillis() * slowest;
    while (!step.isDoneWithin(STEP_MILLIS)) {
      left -= working.getAsBoolean() ? STEP_MILLIS : (long) STEP_MILLIS * slowest;
      if (left <= 0) {
        return false;
      }
    }
    return true;
  }
}
