package dev.anc.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/**
 * Puts strace around a program. It runs inside the isolation, with the rights of the probe, and as
 * a grandchild, so that the program keeps its parent and its own end is the probe's.
 */
final class Tracer {
  static final String PROGRAM = "strace";

  /** The file in the probe's folder that strace writes. */
  static final String LOG = "look-ups";

  private static final String ABSENT = "absent";

  /** A probe that shows whether tracing works. */
  static final Probe TRIAL =
      Probe.of("[ -e " + ABSENT + " ]; exit 7")
          .with(Surroundings.Trait.SHELL_LINE)
          .with(Surroundings.Trait.TRACED);

  /** Of a longer log, the end is read. */
  private static final int MAX_BYTES = 16 << 20;

  /** A processor may lack those with a question mark. */
  private static final String CALLS =
      "?open,openat,?openat2,?stat,?lstat,?newfstatat,?statx,?access,faccessat,?faccessat2,execve,chdir";

  /** What strace has to say must not pass for the program's words. */
  private static final String SILENCED = "exec \"$@\" 3>&2 2>/dev/null";

  private static final String RESTORED = "exec \"$@\" 2>&3 3>&-";

  private Tracer() {}

  /** The words that go before the program's own. {@code folder} is as the probe sees it. */
  static List<String> around(String strace, String folder) {
    return List.of(
        "/bin/sh",
        "-c",
        SILENCED,
        "sh",
        strace,
        "-DDfqqy",
        "--seccomp-bpf",
        "-etrace=" + CALLS,
        // With a filter on the status, the calls of two threads are not cut into each other.
        "-estatus=successful,failed",
        "-esignal=none",
        "-everbose=none",
        "-o" + folder + "/" + LOG,
        "/bin/sh",
        "-c",
        RESTORED,
        "sh");
  }

  /** What is wrong with the way that {@link #TRIAL} went. */
  static Optional<String> flaw(Observation trial) {
    return trial.exitCode() == 7 && trial.traces().lookUps().contains(LookUp.file(ABSENT))
        ? Optional.empty()
        : Optional.of("strace cannot trace here; it must be 5.4 or later, and ptrace allowed");
  }

  /** Reads the log and removes it. The probe may have put anything in its place. */
  static String takeLog(Path folder) throws IOException {
    Path log = folder.resolve(LOG);
    if (!Files.isRegularFile(log, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(log)) {
      return "";
    }
    long surplus = Math.max(0, Files.size(log) - MAX_BYTES);
    try (InputStream in = Files.newInputStream(log, StandardOpenOption.DELETE_ON_CLOSE)) {
      in.skipNBytes(surplus);
      return new String(in.readNBytes(MAX_BYTES), ISO_8859_1);
    }
  }
}
