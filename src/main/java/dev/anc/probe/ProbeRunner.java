package dev.anc.probe;

import dev.anc.probe.Observation.Ending;
import dev.anc.text.Folders;
import dev.anc.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Runs the probes of one program: in parallel, each distinct one once. Closing it, or the end of
 * the JVM, leaves no process and no folder.
 */
public final class ProbeRunner implements AutoCloseable {
  /** Past this much kept output, later probes keep less, so that a flood fits a small heap. */
  private static final long OUTPUT_BUDGET = 48L << 20;

  private static final int KEPT_OVER_BUDGET = 256 << 10;
  private static final int BUSY_FILE_RETRIES = 5;

  private final ProbeSettings settings;
  private final Path root;
  private final Launcher launcher;
  private final long endOfTime;
  private final ExecutorService threads;
  private final Thread shutdownHook = new Thread(this::stop);
  private final Map<Probe, CompletableFuture<Observation>> observations = new ConcurrentHashMap<>();
  private final Set<Execution> running = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock machine = new ReentrantReadWriteLock(true);
  private final AtomicInteger folders = new AtomicInteger();
  private final AtomicLong keptOutput = new AtomicLong();
  private volatile boolean stopped;

  private ProbeRunner(Program program, ProbeSettings settings, Duration budget, Path root)
      throws IOException {
    this.settings = settings;
    this.root = root;
    this.endOfTime = System.nanoTime() + budget.toNanos();
    this.threads = Executors.newFixedThreadPool(settings.jobs(), Daemons.named("probe"));
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    this.launcher = new Launcher(program, settings, root);
  }

  /** A runner whose probes, all together, may take as long as {@code budget}. */
  public static ProbeRunner open(Program program, ProbeSettings settings, Duration budget) {
    Path root = Folders.temporary(settings.callerEnv());
    try {
      return new ProbeRunner(program, settings, budget, root);
    } catch (IOException e) {
      Folders.remove(root);
      throw Folders.noScratchFolder(root, e);
    }
  }

  public Isolation isolation() {
    return settings.isolation();
  }

  /**
   * Starts the probe unless it has been started before. It may fail with a {@link ProbeException}.
   */
  public CompletableFuture<Observation> start(Probe probe, Duration timeout) {
    return observations.computeIfAbsent(
        probe, key -> CompletableFuture.supplyAsync(() -> observe(key, timeout), threads));
  }

  private Observation observe(Probe probe, Duration timeout) {
    try {
      Observation seen = holding(machine.readLock(), probe, timeout);
      for (int retry = 1; retry <= BUSY_FILE_RETRIES && isBeingWritten(seen); retry++) {
        Thread.sleep(50L * retry);
        seen = holding(machine.readLock(), probe, timeout);
      }
      // It may only have been starved by other probes, so it is not blamed before it has run alone.
      if (seen.ending() == Ending.STILL_BUSY && !probe.terminated()) {
        seen = holding(machine.writeLock(), probe, timeout.multipliedBy(2));
      }
      return seen;
    } catch (IOException e) {
      throw new ProbeException("the probe could not be run: " + InputException.reason(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProbeException("the run was interrupted", e);
    }
  }

  private static boolean isBeingWritten(Observation seen) {
    return seen.exitCode() > 0 && seen.stderr().text().contains("Text file busy");
  }

  private Observation holding(Lock lock, Probe probe, Duration timeout)
      throws IOException, InterruptedException {
    lock.lockInterruptibly();
    try (Workspace workspace =
        new Workspace(root.resolve("probe-" + folders.incrementAndGet() + "-files"))) {
      workspace.create(probe.files());
      if (probe.prior() != null) {
        execute(probe.prior(), workspace, timeout);
      }
      return execute(probe, workspace, timeout);
    } finally {
      lock.unlock();
    }
  }

  private Observation execute(Probe probe, Workspace workspace, Duration timeout)
      throws IOException, InterruptedException {
    Duration left = Duration.ofNanos(endOfTime - System.nanoTime());
    if (left.isNegative()) {
      throw outOfTime();
    }
    Execution execution =
        new Execution(
            launcher,
            probe,
            workspace,
            keptOutput.get() < OUTPUT_BUDGET ? Capture.KEPT : KEPT_OVER_BUDGET);
    running.add(execution);
    try {
      if (stopped) {
        throw new InterruptedException();
      }
      boolean shortened = left.compareTo(timeout) < 0;
      Observation seen = execution.observe(shortened ? left : timeout);
      if (stopped) {
        throw new InterruptedException();
      }
      keptOutput.addAndGet((long) seen.stdout().text().length() + seen.stderr().text().length());
      settings.listener().ran(launcher.argv(probe.args()), probe, seen);
      if (shortened && (seen.ending() == Ending.HUNG || seen.ending() == Ending.STILL_BUSY)) {
        throw outOfTime();
      }
      return seen;
    } finally {
      running.remove(execution);
    }
  }

  private static ProbeException outOfTime() {
    return new ProbeException("the time for the whole run was used up; raise --timeout", null);
  }

  private void stop() {
    stopped = true;
    threads.shutdown();
    running.forEach(Execution::cancel);
    try {
      threads.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Folders.remove(root);
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException ending) {
      // A signal cut the probes short. Nothing may be reported from them, so wait for the halt.
      while (true) {
        LockSupport.park();
      }
    }
  }
}
