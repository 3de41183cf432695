package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Observation.Ending;
import dev.anc.probe.isolation.Landlock;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.standin.PrivateServer;
import dev.anc.probe.standin.Server;
import dev.anc.probe.standin.StandIn;
import dev.anc.text.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One process, from its start to the end of all that it started. */
final class Execution {
  /**
   * What the runner grants one process.
   *
   * @param endOfTime when the whole run must be over, by {@link System#nanoTime}
   * @param ownSockets whether it may make Unix sockets
   */
  record Terms(
      Duration timeout,
      long endOfTime,
      Allowance allowance,
      ScratchDisk disk,
      CpuShare share,
      boolean ownSockets,
      OtherPorts.Round ports) {}

  private static final int MAX_LOOKED_INTO = 20;
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);

  private final Launcher launcher;
  private final Probe probe;
  private final Workspace workspace;
  private final Terms terms;
  private final Capture stdout;
  private final Capture stderr;
  private final ProcessFamily family = new ProcessFamily();

  private @Nullable Process process;
  private boolean cancelled;
  private boolean signalled;
  private @Nullable Landlock bonds;
  private @Nullable Typist typist;
  private boolean sentWhenStopped;
  private boolean heldStreams;
  private Optional<String> passedLimit = Optional.empty();
  private List<String> survivors = List.of();

  Execution(Launcher launcher, Probe probe, Workspace workspace, Terms terms) {
    this.terms = terms;
    this.launcher = launcher;
    this.probe = probe;
    this.workspace = workspace;
    this.stdout = new Capture(terms.allowance().outputBytes(), probe.stdout());
    this.stderr = new Capture(terms.allowance().outputBytes(), Probe.Stdout.PIPE);
  }

  /** The limit for which it had to be stopped, in words. */
  Optional<String> passedLimit() {
    return passedLimit;
  }

  /** Whether this, its observation, says nothing of the tool since it ignored the proxy. */
  boolean missedTheProxy(Observation seen) {
    return bonds != null && Confinement.missedTheProxy(probe, seen, bonds);
  }

  Observation observe() throws IOException, InterruptedException {
    workspace.restoreModes();
    Path pipes = Path.of(workspace.folder() + "-streams");
    if (probe.stdin() != Probe.Stdin.NULL || probe.stdout() != Probe.Stdout.PIPE) {
      Files.createDirectory(pipes);
    }
    MockServer mock =
        launcher.mock(probe).map(own -> new MockServer(own, launcher, workspace)).orElse(null);
    Conversation conversation = launcher.conversation(probe, workspace.records(), mock);
    try (mock;
        Server server =
            conversation == null
                ? null
                : launcher.server(probe, conversation, terms.ports().open())) {
      if (mock != null && server instanceof PrivateServer network) {
        mock.start(network);
      }
      String url = server == null ? StandIn.URL : server.url();
      long start = System.nanoTime();
      Ending ending = run(pipes, server, url);
      Duration duration = Duration.ofNanos(System.nanoTime() - start);
      terms.disk().look();
      if (server != null) {
        terms.ports().note(server.settle());
      }
      UnaryOperator<String> normalise =
          text -> {
            String placed = launcher.normalise(text, workspace.folder());
            String named =
                server == null && !probe.namesBackend()
                    ? placed
                    : placed.replaceAll(Pattern.quote(url) + "(?!\\d)", Backend.PLACEHOLDER);
            return probe.stdout() == Probe.Stdout.TERMINAL ? named.replace("\r\n", "\n") : named;
          };
      int exitCode = ending == Ending.EXITED ? Objects.requireNonNull(process).exitValue() : -1;
      List<FileChange> changes = workspace.changes();
      String log = workspace.takeLog();
      List<LookUp> lookUps = probe.has(Surroundings.Trait.TRACED) ? lookUps() : List.of();
      List<Exchange> exchanges =
          conversation == null ? List.of() : terms.allowance().exchanges(conversation.exchanges());
      boolean changedServer = conversation != null && workspace.remember(conversation.records());
      boolean keeps =
          probe.has(Surroundings.Trait.KEPT)
              && exitCode == 0
              && (changedServer || !changes.isEmpty());
      String notKept = keeps ? workspace.obstacleToKeeping(terms.allowance()).orElse(null) : null;
      return new Observation(
          ending,
          exitCode,
          stdout.output(normalise),
          stderr.output(normalise),
          terms.allowance().changes(changes),
          Stubs.called(log),
          exchanges.stream().map(Exchange::request).toList(),
          signalled,
          survivors,
          duration,
          new Observation.Traces(
              !probe.sharesNetwork()
                  && (sentWhenStopped
                      || log.contains(Watcher.TRIED_NETWORK)
                      || (bonds != null && bonds.triedNetwork())),
              heldStreams || log.contains(Watcher.HELD_STREAMS),
              keeps && notKept == null ? workspace.keep() : null,
              notKept,
              lookUps,
              typed(log),
              exchanges,
              changes.stream().limit(MAX_LOOKED_INTO).filter(workspace::isHollow).toList(),
              workspace.checksum(changes)));
    } finally {
      Folders.remove(pipes);
    }
  }

  private List<LookUp> lookUps() throws IOException {
    Path folder = workspace.folder();
    return FailedLookUps.in(
        Tracer.takeLog(folder),
        launcher.sandbox().isPresent()
            ? List.of(Sandbox.FOLDER)
            : List.of(folder.toString(), folder.toRealPath().toString()),
        List.of(
            launcher.environment(probe, folder, Map.of()).getOrDefault("PATH", "").split(":", -1)));
  }

  private List<String> typed(String log) {
    if (typist == null) {
      return List.of();
    }
    List<String> typed = new ArrayList<>(typist.typed());
    if (Stubs.called(log).contains(Stub.EDITOR)) {
      typed.add(Answers.TEXT + " (in the editor)");
    }
    return List.copyOf(typed);
  }

  /** Kills whatever runs, and keeps anything from starting. */
  synchronized void cancel() {
    cancelled = true;
    if (process != null && process.isAlive()) {
      // A sandbox ends with its first process, however fast the others multiply.
      if (launcher.isolation() == Isolation.SANDBOX && !probe.terminated()) {
        process.toHandle().destroyForcibly();
      } else {
        family.remember(process);
      }
    }
    if (process instanceof SessionLeader) {
      process.destroyForcibly();
    }
    family.kill();
  }

  private Ending run(Path pipes, @Nullable Server server, String url)
      throws IOException, InterruptedException {
    Capture screen = probe.stdout() == Probe.Stdout.TERMINAL ? stdout : stderr;
    try (Terminal terminal =
        probe.usesTerminal()
            ? Terminal.open(screen, pipes, probe.columns(), launcher.answers(probe))
            : null) {
      Keyboard keyboard = terminal == null ? null : terminal.keyboard();
      typist = keyboard == null ? null : new Typist(keyboard);
      Path screenPath = terminal == null ? null : terminal.path();
      Plumbing plumbing = new Plumbing(probe, pipes, screenPath);
      if (launcher.confinement().isPresent()) {
        bonds = launcher.confinement().get().around(probe, workspace, pipes, screenPath, server);
      }
      Process started = start(plumbing, server == null ? List.of() : server.entry(), url);
      String input = (bonds == null ? "" : "\n") + probe.input();
      var unused =
          Pipes.pump(new ByteArrayInputStream(input.getBytes(UTF_8)), started.getOutputStream());
      Future<?> output =
          CompletableFuture.allOf(
              Pipes.pump(started.getInputStream(), stdout),
              Pipes.pump(started.getErrorStream(), stderr));
      try {
        Ending ending =
            supervise(
                new Supervisor(
                    started,
                    family,
                    List.of(stdout, stderr),
                    new Limits(workspace.folder(), launcher.isolation(), terms.disk()),
                    terms.share(),
                    terms.endOfTime()),
                plumbing);
        heldStreams =
            bonds != null
                && ending == Ending.EXITED
                && started instanceof SessionLeader leader
                && !ends(output, Watcher.patience(probe).toMillis() + 20)
                // The output may also be open only because its readers have not had their turn.
                && family.members().stream()
                    .filter(pid -> !isTheTracer(pid))
                    .anyMatch(leader::sharesOutputWith);
        return ending;
      } finally {
        if (!endsByItself(started)) {
          cancel();
        }
        Patience.await(LAST_OUTPUT, millis -> ends(output, millis));
        if (probe.stdout() == Probe.Stdout.FILE) {
          Files.copy(plumbing.stdoutFile(), stdout);
        }
      }
    }
  }

  private boolean isTheTracer(String pid) {
    return probe.has(Surroundings.Trait.TRACED) && ProcFs.name(pid).equals(Tracer.PROGRAM);
  }

  /** The kernel ends a sandbox's processes with its leader, so there are none to search for. */
  private boolean endsByItself(Process leader) {
    return launcher.isolation() == Isolation.SANDBOX && !probe.terminated() && !leader.isAlive();
  }

  private synchronized Process start(Plumbing plumbing, List<String> entry, String url)
      throws IOException, InterruptedException {
    if (cancelled) {
      throw new InterruptedException();
    }
    Optional<Sandbox> sandbox = launcher.sandbox();
    String prelude =
        sandbox
            .map(box -> box.prelude(terms.ownSockets()))
            .orElse(bonds == null ? "" : Confinement.PRELUDE);
    List<String> command =
        new ArrayList<>(
            plumbing.command(family.mark(), prelude, workspace.of(FileChange.Area.WORK)));
    command.addAll(entry);
    sandbox.ifPresent(
        box -> command.addAll(box.around(probe, workspace.folder(), terms.ownSockets())));
    // A path that an earlier probe printed has the name that its folder has in the sandbox.
    String folder = sandbox.isPresent() ? Sandbox.FOLDER : workspace.folder().toString();
    UnaryOperator<String> placed =
        word -> word.replace(Backend.PLACEHOLDER, url).replace(Sandbox.FOLDER + "/", folder + "/");
    if (probe.has(Surroundings.Trait.TRACED)) {
      command.addAll(Tracer.around(launcher.strace().orElseThrow(), folder));
    }
    command.addAll(launcher.argv(probe, placed));
    Map<String, String> own = new HashMap<>(probe.env());
    own.replaceAll((name, value) -> placed.apply(value));
    Map<String, String> env = launcher.environment(probe, workspace.folder(), own);
    process =
        bonds == null
            ? launcher.start(probe, command, env)
            : launcher.confinement().orElseThrow().start(bonds, command, env);
    return process;
  }

  private Ending supervise(Supervisor supervisor, Plumbing plumbing) throws InterruptedException {
    if (probe.terminated() && supervisor.settles(terms.timeout())) {
      signalled = true;
      supervisor.terminateLeader(launcher.isolation());
    }
    Ending ending = supervisor.await(terms.timeout(), plumbing.idleInput(), typist);
    passedLimit = supervisor.passedLimit();
    if (ending != Ending.EXITED
        && passedLimit.isEmpty()
        && launcher.isolation() == Isolation.SANDBOX) {
      sentWhenStopped =
          family.members().stream()
              .filter(pid -> ProcFs.hasOwnRoot("/proc/" + pid + "/root"))
              .anyMatch(ProcFs::hasSent);
    }
    if (signalled && ending == Ending.EXITED) {
      survivors = supervisor.survivors();
    }
    return ending;
  }

  /** Whether the output ends in this time, which it does once no process holds the pipes. */
  private static boolean ends(Future<?> output, long millis) throws InterruptedException {
    try {
      output.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return false;
    }
  }
}
