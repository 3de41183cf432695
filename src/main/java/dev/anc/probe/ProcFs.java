package dev.anc.probe;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Linux's {@code /proc} tells of a process. Elsewhere, and for one that is gone, nothing. */
final class ProcFs {
  static final boolean AVAILABLE = new File("/proc/self/limits").exists();

  private static final boolean ARM = System.getProperty("os.arch").equals("aarch64");
  private static final Set<String> READS = ARM ? Set.of("63", "65") : Set.of("0", "19");
  private static final Set<String> SELECTS = ARM ? Set.of("72") : Set.of("23", "270");
  private static final Set<String> EPOLLS = ARM ? Set.of("22", "441") : Set.of("232", "281", "441");
  private static final Pattern WATCHED = Pattern.compile("tfd: +(\\d+)");
  private static final Pattern RESIDENT_LIMIT = Pattern.compile("Max resident set +(\\d{1,18}) ");

  private static final Pattern OWN_MEMORY =
      Pattern.compile("\n(?:RssAnon|RssShmem|VmSwap):\\s+(\\d+)");
  private static final Pattern SHARE_OF_MEMORY = Pattern.compile("\n(?:Pss|SwapPss):\\s+(\\d+)");
  private static final Pattern SENT = Pattern.compile("\nIp: \\d++ \\d++[ 0]*+[1-9]");

  /** In {@code stat}, after the name: user and system time, then those of collected children. */
  private static final Pattern TIMES =
      Pattern.compile("\\) (?:\\S+ ){11}(\\d+) (\\d+) (\\d+) (\\d+) [^)]*$");

  private static final Duration TIME_UNIT = Duration.ofMillis(10);

  private ProcFs() {}

  static Set<String> pids() {
    Set<String> pids = list("/proc");
    pids.removeIf(name -> !Character.isDigit(name.charAt(0)));
    return pids;
  }

  /** The soft limit on resident memory in KiB, or -1. */
  static long residentLimit(String pid) {
    Matcher limit = RESIDENT_LIMIT.matcher(read("/proc/" + pid + "/limits"));
    return limit.find() ? Long.parseLong(limit.group(1)) / 1024 : -1;
  }

  /** Its own memory, without the files that it has mapped. */
  static long residentKib(String pid) {
    return sum(OWN_MEMORY, read("/proc/" + pid + "/status"));
  }

  /** The same with shared pages divided among their users. It takes much longer to read. */
  static long proportionalKib(String pid) {
    return sum(SHARE_OF_MEMORY, read("/proc/" + pid + "/smaps_rollup"));
  }

  private static long sum(Pattern figures, String text) {
    return figures.matcher(text).results().mapToLong(found -> Long.parseLong(found.group(1))).sum();
  }

  /** The processor time of its threads, and of the children that it has waited for. */
  static Duration processorTime(String pid) {
    Matcher times = TIMES.matcher(read("/proc/" + pid + "/stat"));
    return times.find()
        ? TIME_UNIT.multipliedBy(
            IntStream.rangeClosed(1, 4).mapToLong(i -> Long.parseLong(times.group(i))).sum())
        : Duration.ZERO;
  }

  /** Whether a process's root has another /tmp than this process's. */
  static boolean hasOwnRoot(String root) {
    try {
      return !Files.isSameFile(Path.of(root, "tmp"), Path.of("/tmp"));
    } catch (IOException gone) {
      return false;
    }
  }

  /** Whether anything was sent in its network namespace, or could not be for want of a route. */
  static boolean hasSent(String pid) {
    return SENT.matcher(read("/proc/" + pid + "/net/snmp")).find();
  }

  static String name(String pid) {
    return read("/proc/" + pid + "/comm").strip();
  }

  /** Whether it is more than an entry that waits for its parent to collect it. */
  static boolean isAlive(String pid) {
    return someThread(pid, state -> state != 'Z' && state != 'X');
  }

  /** Whether a thread is running, waiting for a processor or waiting for the disk. */
  static boolean isWorking(String pid) {
    return someThread(pid, state -> state == 'R' || state == 'D');
  }

  /** The same of this process's threads, apart from the one that asks. */
  static boolean hasAnotherWorkingThread() {
    String asking = link("/proc/thread-self");
    String id = asking.substring(asking.lastIndexOf('/') + 1);
    return threads("self")
        .filter(thread -> !thread.endsWith("/" + id))
        .map(ProcFs::state)
        .anyMatch(state -> state == 'R' || state == 'D');
  }

  /** The kernel's name for what a descriptor leads to, which both ends of a pipe share. */
  static String openFile(String pid, String descriptor) {
    return link("/proc/" + pid + "/fd/" + descriptor);
  }

  /** Whether it has one of these open. One that hides its descriptors is taken to. */
  static boolean holdsAny(String pid, Set<String> files) {
    String[] descriptors = new File("/proc/" + pid + "/fd").list();
    return descriptors == null
        ? isAlive(pid)
        : Stream.of(descriptors).map(each -> openFile(pid, each)).anyMatch(files::contains);
  }

  private static String link(String path) {
    try {
      return Files.readSymbolicLink(Path.of(path)).toString();
    } catch (IOException gone) {
      return "";
    }
  }

  /** Whether a thread sleeps until this file has input. */
  static boolean waitsOn(String pid, Path input) {
    return threads(pid)
        .anyMatch(thread -> awaited(pid, thread).anyMatch(fd -> isInput(pid, fd, input)));
  }

  private static Stream<String> awaited(String pid, String thread) {
    String[] call = read(thread + "/syscall").split(" ", -1);
    if (call.length < 7 || call[1].length() > 8) {
      return Stream.empty();
    }
    String first = Integer.decode(call[1]).toString();
    if (READS.contains(call[0])) {
      return Stream.of(first);
    }
    if (SELECTS.contains(call[0]) && first.equals("1") && call[5].equals("0x0")) {
      return Stream.of("0");
    }
    // With a timeout pending, the program may be about to give up waiting by itself.
    if (EPOLLS.contains(call[0]) && call[4].endsWith("ffffffff")) {
      return WATCHED
          .matcher(read("/proc/" + pid + "/fdinfo/" + first))
          .results()
          .map(found -> found.group(1));
    }
    return Stream.empty();
  }

  private static boolean isInput(String pid, String fd, Path input) {
    try {
      Path link = Path.of("/proc", pid, "fd", fd);
      return Files.isSameFile(link, input)
          || Files.readSymbolicLink(link).toString().equals("/dev/tty");
    } catch (IOException gone) {
      return false;
    }
  }

  /** The first thread mostly settles it, without a list of the others. */
  private static boolean someThread(String pid, Predicate<Character> inState) {
    return inState.test(state("/proc/" + pid + "/task/" + pid))
        || threads(pid).map(ProcFs::state).anyMatch(inState);
  }

  private static Stream<String> threads(String pid) {
    String tasks = "/proc/" + pid + "/task";
    return list(tasks).stream().map(id -> tasks + "/" + id);
  }

  private static char state(String thread) {
    String stat = read(thread + "/stat");
    int at = stat.lastIndexOf(')') + 2;
    return at > 1 && at < stat.length() ? stat.charAt(at) : 'X';
  }

  private static Set<String> list(String folder) {
    String[] names = new File(folder).list();
    return names == null ? new HashSet<>() : new HashSet<>(Arrays.asList(names));
  }

  private static String read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
