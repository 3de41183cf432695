package dev.anc.probe;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.anc.probe.isolation.Libc;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A process that leads a session of its own, so that neither /dev/tty nor {@code kill 0} reaches
 * the user's shell. The JDK cannot start one, and not every system has a {@code setsid} program.
 */
final class SessionLeader extends Process {
  /** What has been started, before any thread looks after it. */
  record Spawned(int pid, int stdin, int stdout, int stderr) {}

  private static final int SET_SIGNAL_MASK = 0x08;
  private static final int NEW_SESSION = Platform.isMac() ? 0x400 : 0x80;
  private static final int MAC_CLOSES_THE_REST = 0x4000;

  /** Enough for each system's opaque structures. */
  private static final int ROOM = 1024;

  private static final int SIGKILL = 9;
  private static final int SIGTERM = 15;

  private final Libc libc;
  private final int pid;
  private final Optional<ProcessHandle> handle;
  private final OutputStream stdin;
  private final InputStream stdout;
  private final InputStream stderr;
  private final Set<String> outputs;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile int exitCode;

  SessionLeader(Libc libc, Spawned spawned) {
    this.libc = libc;
    this.pid = spawned.pid();
    this.handle = ProcessHandle.of(pid);
    this.stdin = Pipes.writer(libc, spawned.stdin());
    this.stdout = Pipes.reader(libc, spawned.stdout());
    this.stderr = Pipes.reader(libc, spawned.stderr());
    this.outputs =
        Stream.of(spawned.stdout(), spawned.stderr())
            .map(descriptor -> ProcFs.openFile("self", descriptor.toString()))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    Daemons.named("reaper").newThread(this::reap).start();
  }

  /** Starts the command, whose first word is a path, with three pipes. It starts no thread. */
  static Spawned spawn(Libc libc, List<String> command, Map<String, String> env)
      throws IOException {
    int[][] pipes = {{-1, -1}, {-1, -1}, {-1, -1}};
    int[] pid = {-1};
    try (Memory actions = new Memory(ROOM);
        Memory attributes = new Memory(ROOM)) {
      for (int[] pipe : pipes) {
        if (libc.pipe(pipe) != 0) {
          throw Libc.failure(libc, "pipe");
        }
      }
      libc.posix_spawn_file_actions_init(actions);
      libc.posix_spawn_file_actions_adddup2(actions, pipes[0][0], 0);
      libc.posix_spawn_file_actions_adddup2(actions, pipes[1][1], 1);
      libc.posix_spawn_file_actions_adddup2(actions, pipes[2][1], 2);
      if (!Platform.isMac()) {
        closeTheRest(libc, actions);
      }
      libc.posix_spawnattr_init(attributes);
      libc.posix_spawnattr_setsigmask(attributes, new byte[ROOM]);
      int flags = SET_SIGNAL_MASK | NEW_SESSION | (Platform.isMac() ? MAC_CLOSES_THE_REST : 0);
      int error = libc.posix_spawnattr_setflags(attributes, (short) flags);
      if (error == 0) {
        String[] variables =
            env.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toArray(String[]::new);
        error =
            libc.posix_spawn(
                pid,
                command.get(0),
                actions,
                attributes,
                command.toArray(String[]::new),
                variables);
      }
      libc.posix_spawn_file_actions_destroy(actions);
      libc.posix_spawnattr_destroy(attributes);
      if (error != 0) {
        pid[0] = -1;
        throw new IOException("posix_spawn: " + libc.strerror(error));
      }
      return new Spawned(pid[0], pipes[0][1], pipes[1][0], pipes[2][0]);
    } finally {
      List.of(pipes[0][0], pipes[1][1], pipes[2][1]).forEach(libc::close);
      if (pid[0] < 0) {
        List.of(pipes[0][1], pipes[1][0], pipes[2][0]).forEach(libc::close);
      }
    }
  }

  private static void closeTheRest(Libc libc, Memory actions) {
    try {
      libc.posix_spawn_file_actions_addclosefrom_np(actions, 3);
    } catch (UnsatisfiedLinkError inMuslAndOldGlibc) {
      // Other threads open files meanwhile, so the open ones cannot just be listed.
      for (int descriptor = 3; descriptor < 2048; descriptor++) {
        libc.posix_spawn_file_actions_addclose(actions, descriptor);
      }
    }
  }

  /** Whether this other process has the leader's stdout or stderr open. */
  boolean sharesOutputWith(String other) {
    return ProcFs.holdsAny(other, outputs);
  }

  private void reap() {
    int[] status = new int[1];
    while (libc.waitpid(pid, status, 0) < 0 && Native.getLastError() == Libc.EINTR) {
      Thread.onSpinWait();
    }
    int signal = status[0] & 0x7f;
    exitCode = signal == 0 ? (status[0] >> 8) & 0xff : 128 + signal;
    ended.countDown();
  }

  @Override
  public OutputStream getOutputStream() {
    return stdin;
  }

  @Override
  public InputStream getInputStream() {
    return stdout;
  }

  @Override
  public InputStream getErrorStream() {
    return stderr;
  }

  @Override
  public long pid() {
    return pid;
  }

  @Override
  public ProcessHandle toHandle() {
    return handle.orElseThrow();
  }

  @Override
  public boolean isAlive() {
    return ended.getCount() > 0;
  }

  @Override
  public int waitFor() throws InterruptedException {
    ended.await();
    return exitCode;
  }

  @Override
  public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
    return ended.await(timeout, unit);
  }

  @Override
  public int exitValue() {
    if (isAlive()) {
      throw new IllegalThreadStateException("it has not ended");
    }
    return exitCode;
  }

  /** Sends SIGTERM to the leader alone. */
  @Override
  public void destroy() {
    if (isAlive()) {
      libc.kill(pid, SIGTERM);
    }
  }

  /** Kills its whole process group. */
  @Override
  public Process destroyForcibly() {
    libc.kill(-pid, SIGKILL);
    return this;
  }
}
