package dev.anc.probe;

import dev.anc.text.ShellWords;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shell script that marks a probe's first process, connects its streams and becomes it. */
final class Plumbing {
  /**
   * In blocks of 512 bytes: 256 MiB, so that an endless writer cannot fill the disk with a file.
   */
  private static final int MAX_FILE_BLOCKS = 524_288;

  private final Probe probe;
  private final Path folder;
  private final @Nullable Path terminal;

  /** The folder must be one that the probe cannot write to, or it could swap these files. */
  Plumbing(Probe probe, Path folder, @Nullable Path terminal) {
    this.probe = probe;
    this.folder = folder;
    this.terminal = terminal;
  }

  /** The file that the program would wait on for input that never comes. */
  @Nullable Path idleInput() {
    return switch (probe.stdin()) {
      case OPEN_PIPE -> folder.resolve("stdin");
      case TERMINAL -> terminal;
      default -> null;
    };
  }

  Path stdoutFile() {
    return folder.resolve("stdout");
  }

  /**
   * The terminal is opened here and not in the JVM, which could otherwise acquire it as its own
   * controlling terminal. A named pipe is the one way to lose a reader before the writer starts.
   */
  List<String> command(long mark, String prelude, Path work) {
    String in = ShellWords.quote(String.valueOf(idleInput()));
    String out =
        ShellWords.quote(
            String.valueOf(probe.stdout() == Probe.Stdout.TERMINAL ? terminal : stdoutFile()));
    String stdin =
        switch (probe.stdin()) {
          case NULL -> "exec </dev/null; ";
          case TEXT -> "";
          case OPEN_PIPE -> "mkfifo " + in + "; exec <>" + in + "; ";
          case TERMINAL -> "exec <>" + in + "; ";
        };
    String stdout =
        switch (probe.stdout()) {
          case PIPE, SLOW_PIPE -> "";
          case CLOSED_PIPE -> "mkfifo " + out + "; exec 3<>" + out + " >" + out + " 3<&-; ";
          case FILE -> "exec >" + out + "; ";
          // A session's leader that opens a terminal for reading gets it as its controlling one.
          case TERMINAL ->
              (probe.stdin() == Probe.Stdin.TERMINAL ? "exec 1<>" : "exec >")
                  + out
                  + (probe.has(Surroundings.Trait.STDERR_APART) ? "; " : " 2>&1; ");
        };
    String limits =
        "{ ulimit -S -m "
            + mark
            + "; ulimit -c 0; ulimit -f "
            + MAX_FILE_BLOCKS
            + "; } 2>/dev/null; ";
    String place = "cd " + ShellWords.quote(work.toString()) + " || exit; unset OLDPWD; ";
    return List.of(
        "/bin/sh", "-c", limits + prelude + place + stdin + stdout + "exec \"$@\"", "sh");
  }
}
