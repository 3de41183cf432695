package dev.anc.evidence;

import dev.anc.diagnose.Diagnosis;
import dev.anc.probe.Isolation;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeException;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Executable;
import dev.anc.text.Futures;
import dev.anc.text.Lazy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Runs probes of the tool with the configured variables, and deadlines that fit its start-up. */
final class Prober {
  static final Probe HELP = Probe.of("--help");
  static final Probe VERSION = Probe.of("--version");

  /** Nothing is known before the first run, which may also have caches to warm. */
  private static final int FIRST_RUN_FACTOR = 2;

  private static final int START_FACTOR = 4;

  private final Runner runner;
  private final Executable executable;
  private final Map<String, String> env;
  private final Duration timeout;
  private final Map<Snapshot, Run> makers = new ConcurrentHashMap<>();
  private final Map<Observation, Diagnosis> diagnoses =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Lazy<Duration> deadline = new Lazy<>(this::measureDeadline);

  private final SideRequests sideRequests =
      new SideRequests(List.of(HELP, VERSION), this::withAllItsRequests);

  Prober(Runner runner, Executable executable, Map<String, String> env, Duration timeout) {
    this.runner = runner;
    this.executable = executable;
    this.env = env;
    this.timeout = timeout;
  }

  boolean sandboxed() {
    return runner.isolation() != Isolation.SCRATCH;
  }

  boolean hasStandIn() {
    return whyNoStandIn().isEmpty();
  }

  Optional<String> whyNoStandIn() {
    return runner.whyNoStandIn();
  }

  /** The first path in the run's message that the sandbox has hidden from it. */
  Optional<String> hiddenPathIn(Run run) {
    return runner.hiddenPathIn(run.message());
  }

  Optional<String> whyNoTracing() {
    return runner.whyNoTracing();
  }

  Map<String, String> configuredEnv() {
    return env;
  }

  Run run(Probe probe) {
    return runAll(List.of(probe)).get(0);
  }

  /** Runs them in parallel. */
  List<Run> runAll(List<Probe> probes) {
    return runExactly(probes.stream().map(this::configured).toList());
  }

  /** Runs them without the configured variables. */
  List<Run> runExactly(List<Probe> probes) {
    Duration allowed = deadline.get();
    List<CompletableFuture<Observation>> started =
        probes.stream().map(probe -> runner.start(probe, allowed)).toList();
    return IntStream.range(0, probes.size())
        .mapToObj(i -> recorded(probes.get(i), await(started.get(i))))
        .toList();
  }

  private Run withAllItsRequests(Probe probe) {
    return new Run(executable, probe, await(runner.start(configured(probe), deadline.get())));
  }

  void learnSideRequests(List<Run> offline) {
    sideRequests.learnFrom(offline);
  }

  /** What is derived from the run's probe is not to be kept or traced as well. */
  private Run recorded(Probe probe, Observation whole) {
    Observation seen = sideRequests.removedFrom(probe, whole);
    Diagnosis diagnosis =
        diagnoses.computeIfAbsent(
            whole, once -> Diagnosis.of(executable.name(), probe.args(), seen));
    Run run =
        new Run(
            executable,
            probe.without(Surroundings.Trait.KEPT).without(Surroundings.Trait.TRACED),
            seen,
            diagnosis);
    Snapshot kept = seen.traces().kept();
    if (kept != null) {
      makers.put(kept, run);
    }
    return run;
  }

  /** The runs that made the state in which this probe starts, the first one first. */
  List<Run> before(Probe probe) {
    Deque<Run> steps = new ArrayDeque<>();
    for (Snapshot state = probe.surroundings().start();
        state != null;
        state = steps.getFirst().probe().surroundings().start()) {
      steps.addFirst(Objects.requireNonNull(makers.get(state)));
    }
    return List.copyOf(steps);
  }

  boolean isWithin(double share) {
    return runner.isWithin(share);
  }

  void allowFor(int commands) {
    runner.allowFor(commands, run(HELP).seen().duration());
  }

  private Probe configured(Probe probe) {
    Probe prior = probe.prior();
    Probe own = probe.withOnlyEnv(env).withEnv(probe.env());
    return prior == null ? own : own.after(configured(prior));
  }

  /** Starts the two probes that every audit makes, without waiting for them. */
  void startHelpAndVersion() {
    var unused = startFirst(HELP);
    unused = startFirst(VERSION);
  }

  private CompletableFuture<Observation> startFirst(Probe probe) {
    return runner.start(configured(probe), timeout.multipliedBy(FIRST_RUN_FACTOR));
  }

  private Duration measureDeadline() {
    Observation first = await(startFirst(HELP));
    Duration scaled = first.duration().multipliedBy(START_FACTOR);
    return first.exited() && scaled.compareTo(timeout) > 0 ? scaled : timeout;
  }

  private static Observation await(CompletableFuture<Observation> started) {
    try {
      return Futures.join(started);
    } catch (ProbeException e) {
      throw new MissingEvidence(String.valueOf(e.getMessage()));
    }
  }
}
