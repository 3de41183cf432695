package dev.anc.probe;

import dev.anc.probe.Observation.Ending;
import dev.anc.probe.isolation.SocketFilter;
import dev.anc.text.Folders;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Runs the probes of one program: in parallel, each distinct one once. Closing it, or the end of
 * the JVM, leaves no process and no folder.
 */
public final class ProbeRunner implements AutoCloseable {

  private static final int BUSY_FILE_RETRIES = 5;
  private static final Duration TRIAL_TIMEOUT = Duration.ofSeconds(5);

  /** How many probes may be waiting for something while {@code jobs} others work. */
  private static final int MAX_WAITING = 24;

  private final ProbeSettings settings;
  private final Path root;
  private final ScratchDisk disk;
  private final Launcher launcher;
  private final Deadline deadline;
  private final ExecutorService threads;
  private final Thread shutdownHook = new Thread(this::stop);
  private final Map<Probe, CompletableFuture<Observation>> observations = new ConcurrentHashMap<>();
  private final Set<Execution> running = ConcurrentHashMap.newKeySet();
  private final Semaphore processors;
  private final AtomicInteger folders = new AtomicInteger();
  private final Allowance allowance = new Allowance();
  private final Lazy<Optional<String>> whyNoTracing = new Lazy<>(this::tryTracing);
  private final Lazy<Optional<String>> whyNoStandIn = new Lazy<>(this::tryStandIn);
  private final OtherPorts otherPorts = new OtherPorts();
  private volatile boolean stopped;
  private volatile boolean sharedNetwork;
  private volatile boolean ranOutOfTime;

  private ProbeRunner(Program program, ProbeSettings settings, Deadline deadline, Path root)
      throws IOException {
    this.settings = settings;
    this.root = root;
    this.disk = new ScratchDisk(root);
    this.deadline = deadline;
    settings.listener().began(deadline);
    this.processors = new Semaphore(settings.jobs(), true);
    this.threads =
        Executors.newFixedThreadPool(settings.jobs() + MAX_WAITING, Daemons.named("probe"));
    this.launcher = new Launcher(program, settings, root);
    Runtime.getRuntime().addShutdownHook(shutdownHook);
  }

  /** A runner whose probes, all together, may take as long as {@code budget}. */
  public static ProbeRunner open(Program program, ProbeSettings settings, Duration budget) {
    return open(program, settings, Deadline.after(budget));
  }

  @Internal
  public static ProbeRunner open(Program program, ProbeSettings settings, Deadline deadline) {
    Path root = Folders.temporary(settings.callerEnv());
    try {
      return new ProbeRunner(program, settings, deadline, root);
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
        probe,
        key ->
            CompletableFuture.supplyAsync(() -> observe(asFarAsPossible(key), timeout), threads));
  }

  /** Whether this system shows which processes a probe has left. */
  @Internal
  public static boolean seesProcesses() {
    return ProcFs.AVAILABLE;
  }

  /** Whether some probe has had the host's network. */
  @Internal
  public boolean sharedNetwork() {
    return sharedNetwork;
  }

  /** Whether some probe was left out or cut off because the time for all of them was used up. */
  @Internal
  public boolean ranOutOfTime() {
    return ranOutOfTime;
  }

  /** Whether less than this share of the run's time has passed. If not, it has run out of time. */
  @Internal
  public boolean isWithin(double share) {
    boolean within = deadline.isWithin(share);
    if (!within) {
      ranOutOfTime = true;
    }
    return within;
  }

  /** Unless the user has set the time, makes it enough for so many commands. */
  @Internal
  public void allowFor(int commands, Duration oneStart) {
    deadline.allowFor(commands, oneStart);
  }

  /** The first path in this text that the sandbox hides from probes. */
  @Internal
  public Optional<String> hiddenPathIn(String text) {
    return launcher.view().flatMap(view -> view.hiddenPathIn(text));
  }

  /** Why a probe that asks to be traced is not, in words for a user; empty if it is. */
  @Internal
  public Optional<String> whyNoTracing() {
    return whyNoTracing.get();
  }

  /** Why no stand-in server answers probes, in words for a user; empty if one does. */
  @Internal
  public Optional<String> whyNoStandIn() {
    return whyNoStandIn.get();
  }

  private Optional<String> tryStandIn() {
    return switch (isolation()) {
      case SANDBOX -> Sandbox.serverObstacle(settings.callerEnv());
      case LANDLOCK -> Confinement.serverObstacle(settings.callerEnv());
      case SCRATCH -> Optional.of("the scratch level has no stand-in server");
    };
  }

  private Optional<String> tryTracing() {
    if (!ProcFs.AVAILABLE) {
      return Optional.of("tracing needs Linux and its /proc");
    }
    if (launcher.strace().isEmpty()) {
      return Optional.of("strace is not installed");
    }
    try {
      return Tracer.flaw(observe(Tracer.TRIAL, TRIAL_TIMEOUT));
    } catch (ProbeException e) {
      return Optional.of("strace could not be tried: " + e.getMessage());
    }
  }

  /** Among the processes that a SIGTERM leaves, the tracer would count as the tool's. */
  private Probe asFarAsPossible(Probe probe) {
    return probe.has(Surroundings.Trait.TRACED)
            && (probe.terminated() || whyNoTracing().isPresent())
        ? probe.without(Surroundings.Trait.TRACED)
        : probe;
  }

  private Observation observe(Probe probe, Duration timeout) {
    try {
      Observation seen =
          launcher.hasStandIn(probe) ? withStandIn(probe, timeout) : withRetries(probe, timeout);
      if (isolation() == Isolation.LANDLOCK && Confinement.wasInTheWay(probe, seen)) {
        throw denied(probe, seen);
      }
      return seen;
    } catch (IOException e) {
      throw new ProbeException("the tool could not be run: " + InputException.reason(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ProbeException("the run was interrupted", e);
    }
  }

  private Observation withStandIn(Probe probe, Duration timeout)
      throws IOException, InterruptedException {
    Optional<String> lack = whyNoStandIn();
    // The sandbox's server is a process, which is not started for a tool that never asks for it.
    boolean wouldStartIt =
        launcher.sandbox().filter(box -> !box.standIn().hasStarted()).isPresent();
    if (lack.isPresent() || (wouldStartIt && !probe.terminated())) {
      Observation offline = withRetries(probe.withStandIn(null), timeout);
      if (!offline.traces().triedNetwork()) {
        return offline;
      }
    }
    if (lack.isPresent()) {
      throw new ProbeException(shown(probe) + " needs a server, and " + lack.get(), null);
    }
    return probe.backend() instanceof Backend.Closed
        ? withRetries(probe, timeout)
        : otherPorts.observe(ports -> withRetries(probe, timeout, ports));
  }

  private ProbeException denied(Probe probe, Observation seen) {
    return new ProbeException(
        shown(probe)
            + " was denied "
            + hiddenPathIn(seen.stderr().text()).orElse("something")
            + " by Landlock; add what it needs to `visible` in .anc.toml, or use the sandbox",
        null);
  }

  private Observation withRetries(Probe probe, Duration timeout)
      throws IOException, InterruptedException {
    return withRetries(probe, timeout, new OtherPorts.Round(Set.of()));
  }

  private Observation withRetries(Probe probe, Duration timeout, OtherPorts.Round ports)
      throws IOException, InterruptedException {
    Observation seen = attempt(probe, timeout, false, ports);
    for (int retry = 1; retry <= BUSY_FILE_RETRIES && didNotStart(seen); retry++) {
      Thread.sleep(50L * retry);
      seen = attempt(probe, timeout, false, ports);
    }
    if (launcher.sandbox().isEmpty() || !wasRefusedASocket(seen)) {
      return seen;
    }
    if (launcher.sandbox().get().canAllowOwnSockets()) {
      return attempt(probe, timeout, true, ports);
    }
    if (seen.exitCode() == 0) {
      return seen;
    }
    throw new ProbeException(
        shown(probe)
            + " needs a Unix socket, and the search for the host's sockets did not end in time",
        null);
  }

  private static boolean wasRefusedASocket(Observation seen) {
    return Stream.of(seen.stderr(), seen.stdout())
        .map(output -> Printable.cut(output.text(), 20_000))
        .anyMatch(SocketFilter::showsRefusal);
  }

  private boolean didNotStart(Observation seen) {
    return isBeingWritten(seen)
        || launcher.sandbox().filter(box -> box.lostAPipe(seen)).isPresent();
  }

  private static boolean isBeingWritten(Observation seen) {
    return seen.exitCode() > 0 && seen.stderr().text().contains("Text file busy");
  }

  private Observation attempt(
      Probe probe, Duration timeout, boolean ownSockets, OtherPorts.Round ports)
      throws IOException, InterruptedException {
    try (CpuShare share = new CpuShare(processors);
        Workspace workspace =
            new Workspace(root.resolve("probe-" + folders.incrementAndGet() + "-files"))) {
      if (stopped) {
        throw new InterruptedException();
      }
      requireTime();
      try {
        workspace.create(probe);

        Execution.Terms terms =
            new Execution.Terms(timeout, deadline.end(), allowance, disk, share, ownSockets, ports);
        if (probe.prior() != null) {
          execute(probe.prior().without(Surroundings.Trait.TRACED), workspace, terms);
        }
        return execute(probe, workspace, terms);
      } catch (IOException e) {
        // Asked while the probe's folder still takes its room.
        if (disk.explains(e)) {
          throw disk.full(e);
        }
        throw e;
      }
    }
  }

  private Observation execute(Probe probe, Workspace workspace, Execution.Terms terms)
      throws IOException, InterruptedException {
    Execution execution = new Execution(launcher, probe, workspace, terms);
    running.add(execution);
    try {
      if (stopped) {
        throw new InterruptedException();
      }
      if (probe.sharesNetwork() || isolation() == Isolation.SCRATCH) {
        sharedNetwork = true;
      }
      long timesFull = disk.timesFull();
      if (disk.look()) {
        throw disk.full(null);
      }
      Observation seen = execution.observe();
      if (stopped) {
        throw new InterruptedException();
      }
      if (disk.explains(seen) || disk.timesFull() > timesFull) {
        workspace.discard();
        throw disk.full(null);
      }
      allowance.count(seen);
      settings.listener().ran(launcher.argv(probe, UnaryOperator.identity()), probe, seen);
      Optional<String> limit =
          Limits.hitFileSize(seen) ? Optional.of(Limits.ONE_FILE) : execution.passedLimit();
      if (limit.isPresent()) {
        throw new ProbeException(
            shown(probe) + " was stopped at anc's limit of " + limit.get(), null);
      }
      if (seen.ending() == Ending.HUNG || seen.ending() == Ending.STILL_BUSY) {
        requireTime();
      }
      if (execution.missedTheProxy(seen)) {
        throw new ProbeException(
            shown(probe)
                + " ignores the proxy through which Landlock offers the stand-in server; use the sandbox",
            null);
      }
      return seen;
    } finally {
      running.remove(execution);
    }
  }

  private static String shown(Probe probe) {
    return probe.args().isEmpty()
        ? "the bare command"
        : "`" + Printable.cut(ShellWords.join(probe.args()), 60) + "`";
  }

  private void requireTime() {
    if (!isWithin(1)) {
      throw new ProbeException("the time for the whole run was used up; raise --timeout", null);
    }
  }

  private void stop() {
    stopped = true;
    threads.shutdown();
    running.forEach(Execution::cancel);
    try {
      Patience.await(
          Duration.ofSeconds(10),
          millis -> threads.awaitTermination(millis, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    launcher.sandbox().ifPresent(sandbox -> sandbox.standIn().close());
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
