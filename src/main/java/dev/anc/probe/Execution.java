package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Observation.Ending;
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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.StartedProcess;

/** One process, from its start to the end of all that it started. */
final class Execution {
  private final Launcher launcher;
  private final Probe probe;
  private final Workspace workspace;
  private final Capture stdout;
  private final Capture stderr;
  private final ProcessFamily family = new ProcessFamily();

  private @Nullable Process process;
  private boolean cancelled;
  private boolean signalled;
  private List<String> survivors = List.of();

  Execution(Launcher launcher, Probe probe, Workspace workspace, int keptBytes) {
    this.launcher = launcher;
    this.probe = probe;
    this.workspace = workspace;
    this.stdout = new Capture(keptBytes, probe.stdout());
    this.stderr = new Capture(keptBytes, Probe.Stdout.PIPE);
  }

  Observation observe(Duration timeout) throws IOException, InterruptedException {
    Path pipes = Path.of(workspace.folder() + "-streams");
    if (probe.stdin() != Probe.Stdin.NULL || probe.stdout() != Probe.Stdout.PIPE) {
      Files.createDirectory(pipes);
    }
    try (BackendServer server =
        probe.backend() == null ? null : new BackendServer(probe.backend())) {
      String url = server == null ? Backend.PLACEHOLDER : server.url();
      long start = System.nanoTime();
      Ending ending = run(pipes, url, timeout);
      Duration duration = Duration.ofNanos(System.nanoTime() - start);
      UnaryOperator<String> normalise =
          text -> {
            String placed = launcher.normalise(text, workspace.folder());
            String named = server == null ? placed : placed.replace(url, Backend.PLACEHOLDER);
            return probe.stdout() == Probe.Stdout.TERMINAL ? named.replace("\r\n", "\n") : named;
          };
      return new Observation(
          ending,
          ending == Ending.EXITED ? Objects.requireNonNull(process).exitValue() : -1,
          stdout.output(normalise),
          stderr.output(normalise),
          workspace.changes(),
          workspace.stubsCalled(),
          server == null ? List.of() : server.requests(),
          signalled,
          survivors,
          duration);
    } finally {
      Folders.remove(pipes);
    }
  }

  /** Kills whatever runs, and keeps anything from starting. */
  synchronized void cancel() {
    cancelled = true;
    if (process != null && process.isAlive()) {
      family.remember(process.toHandle());
    }
    family.kill();
  }

  private Ending run(Path pipes, String url, Duration timeout)
      throws IOException, InterruptedException {
    Capture screen = probe.stdout() == Probe.Stdout.TERMINAL ? stdout : stderr;
    try (Terminal terminal = probe.usesTerminal() ? Terminal.open(screen, pipes) : null) {
      Plumbing plumbing = new Plumbing(probe, pipes, terminal == null ? null : terminal.path());
      StartedProcess started = start(plumbing, url);
      try {
        return supervise(
            new Supervisor(started.getProcess(), family, List.of(stdout, stderr)),
            plumbing,
            timeout);
      } finally {
        if (!endsByItself(started.getProcess())) {
          cancel();
        }
        drain(started);
        if (probe.stdout() == Probe.Stdout.FILE) {
          Files.copy(plumbing.stdoutFile(), stdout);
        }
      }
    }
  }

  /** The kernel ends a sandbox's processes with its leader, so there are none to search for. */
  private boolean endsByItself(Process leader) {
    return launcher.isolation() == Isolation.SANDBOX && !probe.terminated() && !leader.isAlive();
  }

  private synchronized StartedProcess start(Plumbing plumbing, String url)
      throws IOException, InterruptedException {
    if (cancelled) {
      throw new InterruptedException();
    }
    List<String> command = new ArrayList<>(plumbing.command(family.mark()));
    command.addAll(launcher.wrapper(probe, workspace.folder()));
    command.addAll(
        launcher.argv(
            probe.args().stream().map(arg -> arg.replace(Backend.PLACEHOLDER, url)).toList()));
    Map<String, String> own = new HashMap<>(probe.env());
    own.replaceAll((name, value) -> value.replace(Backend.PLACEHOLDER, url));
    StartedProcess started =
        new ProcessExecutor(command)
            .directory(workspace.of(FileChange.Area.WORK).toFile())
            .environment(launcher.environment(workspace.folder(), own))
            .redirectInput(
                probe.stdin() == Probe.Stdin.TEXT
                    ? new ByteArrayInputStream(probe.input().getBytes(UTF_8))
                    : null)
            .redirectOutput(stdout)
            .redirectError(stderr)
            .start();
    process = started.getProcess();
    return started;
  }

  private Ending supervise(Supervisor supervisor, Plumbing plumbing, Duration timeout)
      throws InterruptedException {
    if (probe.terminated() && supervisor.settles(timeout)) {
      signalled = true;
      supervisor.terminateLeader(launcher.isolation());
    }
    Ending ending = supervisor.await(timeout, plumbing.idleInput());
    if (signalled && ending == Ending.EXITED) {
      survivors = supervisor.survivors();
    }
    return ending;
  }

  /** Waits for the last output, which ends once no process holds the pipes. */
  private static void drain(StartedProcess started) throws InterruptedException {
    try {
      started.getFuture().get(5, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      // Input that was never read, or a pipe held by a process out of reach: what came is kept.
      started.getFuture().cancel(true);
    }
  }
}
