package dev.anc.probe.isolation;

import com.sun.jna.Memory;
import dev.anc.probe.Daemons;
import dev.anc.probe.isolation.CallFilter.Call;
import dev.anc.text.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Confines one program with Landlock, seccomp and no capabilities. All three bind a thread and pass
 * to its children, so a thread of its own binds itself, starts the program and ends.
 */
@Internal
public final class Landlock {
  /** What a program may do with a file, or in a folder and below it. */
  public enum Access {
    LIST(READ_DIR),
    READ(EXECUTE | READ_FILE | READ_DIR),
    /** Use the files, and make plain ones and pipes; but not remove, replace or link any. */
    APPEND(READ_FILE | WRITE_FILE | TRUNCATE | IOCTL_DEV | MAKE_REG | MAKE_FIFO),
    WRITE(EVERYTHING & ~MAKE_DEVICES);

    private final long rights;

    Access(long rights) {
      this.rights = rights;
    }
  }

  private static final long EXECUTE = 1;
  private static final long WRITE_FILE = 1 << 1;
  private static final long READ_FILE = 1 << 2;
  private static final long READ_DIR = 1 << 3;
  private static final long MAKE_DEVICES = 1 << 6 | 1 << 11;
  private static final long MAKE_REG = 1 << 8;
  private static final long MAKE_FIFO = 1 << 10;
  private static final long TRUNCATE = 1 << 14;
  private static final long IOCTL_DEV = 1 << 15;
  private static final long EVERYTHING = (1 << 16) - 1;
  private static final long OF_A_FILE = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE | IOCTL_DEV;
  private static final long BIND_AND_CONNECT = 3;
  private static final long ABSTRACT_SOCKETS_AND_SIGNALS = 3;

  /** The first version that keeps signals in. */
  private static final int NEEDED_VERSION = 6;

  private static final int CREATE_RULESET = 444;
  private static final int ADD_RULE = 445;
  private static final int RESTRICT_SELF = 446;
  private static final int O_PATH = 0x200000;
  private static final int NO_NEW_PRIVILEGES = 38;

  /** Once anc has taken a call up, no signal may make the program leave it half answered. */
  private static final long WITH_LISTENER = 8 | 32;

  private final Libc libc;
  private final Map<Path, Access> grants;
  private final boolean online;
  private final NetworkGuard guard;
  private long threadId;
  private int listener = -1;

  /** All that is not granted is denied. */
  public Landlock(Libc libc, Map<Path, Access> grants, boolean online) {
    this(libc, grants, online, null);
  }

  /** Offline, but a connection to a port of loopback leads to the one that is given for it. */
  public Landlock(Libc libc, Map<Path, Access> grants, IntFunction<OptionalInt> realPorts) {
    this(libc, grants, false, new Redirect(libc, realPorts));
  }

  private Landlock(
      Libc libc, Map<Path, Access> grants, boolean online, @Nullable Redirect redirect) {
    this.guard = new NetworkGuard(redirect);
    this.libc = libc;
    this.grants = grants;
    this.online = online;
  }

  /** What this kernel or processor lacks. */
  public static Optional<String> lack(Libc libc) {
    if (CallFilter.architecture().isEmpty()) {
      return Optional.of("anc cannot filter system calls on " + System.getProperty("os.arch"));
    }
    long version = libc.syscall(CREATE_RULESET, 0L, 0L, 1L);
    if (version < 0) {
      return Optional.of("the kernel or the container has Landlock turned off");
    }
    return version < NEEDED_VERSION
        ? Optional.of("this kernel's Landlock cannot stop signals, which needs Linux 6.12")
        : Optional.empty();
  }

  /** Whether the program has tried the network. */
  public boolean triedNetwork() {
    return guard.wasAsked();
  }

  /** Whether it has tried a port of loopback, where that may lead somewhere. */
  public boolean triedLoopback() {
    return guard.triedLoopback();
  }

  /** Whether it has tried anything else, such as to look up a host. */
  public boolean triedElsewhere() {
    return guard.triedElsewhere();
  }

  /**
   * Does the work in a bound thread, and returns when that thread is gone. Until then a program
   * that it started could signal it, and so must not run code of the tool's.
   */
  public <T> T confine(Callable<T> work) throws IOException {
    int ruleset = ruleset();
    byte[] code = CallFilter.program(online);
    // Made here: JNA starts a thread with its first memory, which must not inherit the bonds.
    try (Memory filter = new Memory(16 + code.length)) {
      filter.setLong(0, code.length / 8);
      filter.setPointer(8, filter.share(16));
      filter.write(16, code, 0, code.length);
      FutureTask<T> task =
          new FutureTask<>(
              () -> {
                bindThisThread(ruleset, filter);
                return work.call();
              });
      awaitEnd(daemon(task));
      return task.get();
    } catch (ExecutionException | InterruptedException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } finally {
      libc.close(ruleset);
      if (listener >= 0) {
        daemon(() -> guard.serve(libc, listener));
      }
    }
  }

  private int ruleset() throws IOException {
    long[] handled = {EVERYTHING, online ? 0 : BIND_AND_CONNECT, ABSTRACT_SOCKETS_AND_SIGNALS};
    int ruleset =
        (int) checked(libc.syscall(CREATE_RULESET, handled, 24L, 0L), "landlock_create_ruleset");
    grants.forEach(
        (path, access) -> {
          // A path that cannot be opened or granted stays denied.
          int place = libc.open(path.toString(), O_PATH);
          if (place >= 0) {
            long rights = access.rights & (Files.isDirectory(path) ? EVERYTHING : OF_A_FILE);
            libc.syscall(ADD_RULE, (long) ruleset, 1L, new long[] {rights, place}, 0L);
            libc.close(place);
          }
        });
    return ruleset;
  }

  private void bindThisThread(int ruleset, Memory filter) throws IOException {
    threadId = libc.syscall(Call.GETTID.number());
    checked(libc.prctl(NO_NEW_PRIVILEGES, 1L, 0L, 0L, 0L), "prctl");
    checked(libc.syscall(Call.CAPSET.number(), new int[] {0x20080522, 0}, new int[6]), "capset");
    checked(libc.syscall(RESTRICT_SELF, (long) ruleset, 0L), "landlock_restrict_self");
    long answer =
        checked(
            libc.syscall(Call.SECCOMP.number(), 1L, online ? 0L : WITH_LISTENER, filter),
            "seccomp");
    listener = online ? -1 : (int) answer;
  }

  /** The kernel's thread outlives Java's by a moment. */
  private void awaitEnd(Thread thread) {
    while (thread.isAlive() || Files.exists(Path.of("/proc/self/task/" + threadId))) {
      LockSupport.parkNanos(200_000);
    }
  }

  private long checked(long result, String call) throws IOException {
    if (result < 0) {
      throw Libc.failure(libc, call);
    }
    return result;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = Daemons.named("landlock").newThread(work);
    thread.start();
    return thread;
  }
}
