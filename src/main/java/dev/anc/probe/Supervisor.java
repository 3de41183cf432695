package dev.anc.probe;

import dev.anc.probe.Observation.Ending;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Watches a started probe until it ends or has to be stopped. */
final class Supervisor {
  private static final long TICK_MILLIS = 40;

  /** A look into /proc is costly, so it is rare until the program is first seen waiting. */
  private static final Duration LONG_TICK = Duration.ofMillis(200);

  /** How many ticks in a row a state must last to be believed. */
  private static final int STEADY = 8;

  /** A server with no output yet may only be asleep in the middle of its start. */
  private static final int STEADY_IF_SILENT = 20;

  private final Process process;
  private final ProcessFamily family;
  private final List<Capture> captures;
  private @Nullable String worker;

  Supervisor(Process process, ProcessFamily family, List<Capture> captures) {
    this.process = process;
    this.family = family;
    this.captures = captures;
  }

  /** Waits for the end. With an {@code idleInput}, waiting on that counts as one. */
  Ending await(Duration timeout, @Nullable Path idleInput) throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    int waiting = 0;
    while (!(waiting == 0 ? longTick(deadline) : tick())) {
      if (captures.stream().anyMatch(Capture::flooded)) {
        return Ending.FLOODED;
      }
      waiting = idleInput != null && waitsOn(idleInput) ? waiting + 1 : 0;
      if (waiting >= STEADY) {
        return Ending.WAITED_FOR_INPUT;
      }
      if (System.nanoTime() > deadline) {
        return atDeadline();
      }
    }
    return Ending.EXITED;
  }

  /** Waits until the program has done its start-up work, and tells whether it still runs. */
  boolean settles(Duration timeout) throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    int idle = 0;
    while (!tick()) {
      idle = isWorking() ? 0 : idle + 1;
      boolean silent = captures.stream().allMatch(capture -> capture.total() == 0);
      if (idle >= (silent ? STEADY_IF_SILENT : STEADY) || System.nanoTime() > deadline) {
        return true;
      }
    }
    return false;
  }

  /** Sends SIGTERM to the program alone, which bubblewrap starts two generations down. */
  void terminateLeader(Isolation isolation) {
    ProcessHandle first = process.toHandle();
    Stream<ProcessHandle> candidates =
        isolation == Isolation.SANDBOX
            ? first.children().flatMap(ProcessHandle::children)
            : Stream.of(first);
    candidates.min(Comparator.comparingLong(ProcessHandle::pid)).ifPresent(ProcessHandle::destroy);
  }

  /** The names of the processes that are still there a moment after the leader's end. */
  List<String> survivors() throws InterruptedException {
    for (int ticks = 0; ; ticks++) {
      List<String> names =
          family.members().stream()
              .map(ProcFs::name)
              .filter(name -> !name.isEmpty() && !name.equals("bwrap"))
              .sorted()
              .toList();
      if (names.isEmpty() || ticks >= STEADY_IF_SILENT) {
        return names;
      }
      Thread.sleep(TICK_MILLIS);
    }
  }

  private Ending atDeadline() throws InterruptedException {
    int working = 0;
    for (int ticks = 0; ticks < 4; ticks++) {
      working += isWorking() || !ProcFs.AVAILABLE ? 1 : 0;
      if (tick()) {
        return Ending.EXITED;
      }
    }
    return working >= 3 ? Ending.STILL_BUSY : Ending.HUNG;
  }

  private boolean tick() throws InterruptedException {
    if (!ProcFs.AVAILABLE) {
      family.remember(process.toHandle());
    }
    return process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Without /proc, descendants are only found at a tick, so ticks stay short. */
  private boolean longTick(long deadline) throws InterruptedException {
    if (!ProcFs.AVAILABLE) {
      return tick();
    }
    return process.waitFor(
        Math.min(LONG_TICK.toNanos(), deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
  }

  /** The member that was last seen working is asked first, which mostly spares the search. */
  private boolean isWorking() {
    if (worker == null || !ProcFs.isWorking(worker)) {
      worker = family.members().stream().filter(ProcFs::isWorking).findFirst().orElse(null);
    }
    return worker != null;
  }

  private boolean waitsOn(Path input) {
    return !isWorking() && family.members().stream().anyMatch(pid -> ProcFs.waitsOn(pid, input));
  }
}
