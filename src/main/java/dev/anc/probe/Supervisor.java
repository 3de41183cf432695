package dev.anc.probe;

import dev.anc.probe.Observation.Ending;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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

  /** A wait for input gets this many looks to prove itself, however long anc takes to make them. */
  private static final int LOOKS_AT_A_WAIT = 20;

  private final Process process;
  private final ProcessFamily family;
  private final List<Capture> captures;
  private final Limits limits;
  private final CpuShare share;
  private final long endOfTime;
  private long lastLook = System.nanoTime();
  private Duration processorTime = Duration.ZERO;
  private @Nullable String worker;
  private Optional<String> passedLimit = Optional.empty();

  Supervisor(
      Process process,
      ProcessFamily family,
      List<Capture> captures,
      Limits limits,
      CpuShare share,
      long endOfTime) {
    this.endOfTime = endOfTime;
    this.process = process;
    this.family = family;
    this.captures = captures;
    this.limits = limits;
    this.share = share;
  }

  /** The limit for which it had to be stopped. */
  Optional<String> passedLimit() {
    return passedLimit;
  }

  /**
   * Waits for the end. With an {@code idleInput}, waiting on that counts as one, unless the typist
   * has an answer. The time starts anew with each key.
   */
  Ending await(Duration timeout, @Nullable Path idleInput, @Nullable Typist typist)
      throws InterruptedException {
    ProbeClock clock = new ProbeClock(timeout);
    int waiting = 0;
    while (passedLimit.isEmpty() && !(waiting == 0 ? longTick() : tick())) {
      if (captures.stream().anyMatch(Capture::flooded)) {
        return Ending.FLOODED;
      }
      boolean working = look(clock);
      boolean reads = idleInput != null && !working && waitsOn(idleInput);
      Typist.Step step = typist == null ? Typist.Step.NONE : typist.look(working, reads);
      waiting = reads || step != Typist.Step.NONE ? waiting + 1 : 0;
      if (typist == null ? waiting >= STEADY : step == Typist.Step.DONE) {
        return Ending.WAITED_FOR_INPUT;
      }
      if (step == Typist.Step.TYPED) {
        clock = new ProbeClock(timeout);
        waiting = 1;
      }
      if (clock.workedTooLong()) {
        return captures.stream().anyMatch(capture -> capture.total() > Capture.KEPT)
            ? Ending.FLOODED
            : Ending.STILL_BUSY;
      }
      boolean isUndecided = waiting > 0 && waiting < LOOKS_AT_A_WAIT;
      if ((clock.idledTooLong() && !isUndecided) || lastLook >= endOfTime) {
        return working ? Ending.STILL_BUSY : Ending.HUNG;
      }
    }
    return passedLimit.isEmpty() ? Ending.EXITED : Ending.STILL_BUSY;
  }

  /**
   * Holds the family to its limits, counts its time, and tells whether it is working. Without /proc
   * it is taken to work all the time.
   */
  private boolean look(ProbeClock clock) {
    List<String> members = family.members();
    passedLimit = limits.passedBy(members);
    boolean working =
        passedLimit.isPresent()
            || !ProcFs.AVAILABLE
            || (members.isEmpty() ? isStartingOrEnding() : isWorking(members));
    share.note(working);

    Duration passed = Duration.ofNanos(System.nanoTime() - lastLook);
    Duration soFar =
        members.stream().map(ProcFs::processorTime).reduce(Duration.ZERO, Duration::plus);
    clock.count(passed, ProcFs.AVAILABLE ? soFar.minus(processorTime) : passed, working);
    lastLook += passed.toNanos();
    processorTime = soFar;
    return working;
  }

  /** Waits until the program has done its start-up work, and tells whether it still runs. */
  boolean settles(Duration timeout) throws InterruptedException {
    ProbeClock clock = new ProbeClock(timeout);
    int idle = 0;
    while (!tick()) {
      idle = look(clock) && ProcFs.AVAILABLE ? 0 : idle + 1;
      if (passedLimit.isPresent() || lastLook >= endOfTime) {
        return false;
      }
      boolean silent = captures.stream().allMatch(capture -> capture.total() == 0);
      if (idle >= (silent ? STEADY_IF_SILENT : STEADY)
          || clock.idledTooLong()
          || clock.workedTooLong()) {
        return true;
      }
    }
    return false;
  }

  /** Sends SIGTERM to the program alone, which bubblewrap starts two generations down. */
  void terminateLeader(Isolation isolation) {
    if (isolation != Isolation.SANDBOX) {
      process.destroy();
      return;
    }
    process
        .toHandle()
        .children()
        .flatMap(ProcessHandle::children)
        .min(Comparator.comparingLong(ProcessHandle::pid))
        .ifPresent(ProcessHandle::destroy);
  }

  /**
   * The names of the processes that are still there a moment after the leader's end. One that is on
   * its way out may need a processor first, so work makes the moment longer.
   */
  List<String> survivors() throws InterruptedException {
    Patience.await(
        Duration.ofMillis(STEADY_IF_SILENT * TICK_MILLIS),
        ProbeClock.SLOWEST,
        () -> isWorking(family.members()),
        millis -> {
          if (names().isEmpty()) {
            return true;
          }
          Thread.sleep(millis);
          return false;
        });
    return names();
  }

  private List<String> names() {
    return family.members().stream()
        .map(ProcFs::name)
        .filter(name -> !name.isEmpty() && !name.equals("bwrap"))
        .sorted()
        .toList();
  }

  /** Before the leader has marked itself, and until its end is collected, the family is empty. */
  private boolean isStartingOrEnding() {
    String leader = Long.toString(process.pid());
    return ProcFs.isWorking(leader) || !ProcFs.isAlive(leader);
  }

  private boolean tick() throws InterruptedException {
    if (!ProcFs.AVAILABLE) {
      family.remember(process);
    }
    return process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Without /proc, descendants are only found at a tick, so ticks stay short. */
  private boolean longTick() throws InterruptedException {
    if (!ProcFs.AVAILABLE) {
      return tick();
    }
    return process.waitFor(
        Math.min(LONG_TICK.toNanos(), endOfTime - System.nanoTime()), TimeUnit.NANOSECONDS);
  }

  /** The member that was last seen working is asked first, which mostly spares the search. */
  private boolean isWorking(List<String> members) {
    if (worker == null || !ProcFs.isWorking(worker)) {
      worker = members.stream().filter(ProcFs::isWorking).findFirst().orElse(null);
    }
    return worker != null;
  }

  private boolean waitsOn(Path input) {
    return family.members().stream().anyMatch(pid -> ProcFs.waitsOn(pid, input));
  }
}
