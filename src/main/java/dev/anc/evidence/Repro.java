package dev.anc.evidence;

import dev.anc.probe.Backend;
import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.target.Executable;
import dev.anc.text.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Writes a run as a line for a POSIX shell, which needs nothing of anc's. */
public final class Repro {
  /** The side of the run that the line brings out. */
  public enum Show {
    OUTPUT,
    EXIT_CODE,
    STDOUT_ONLY,
    STDERR_ONLY,
    /** Escape sequences and carriage returns, made visible. */
    ESCAPES,
    SIZE,
    /** The files that it leaves in a new folder. */
    FILES,
    /** Two runs, each in a new folder. */
    TWICE
  }

  private static final String BACKEND_URL = "http://127.0.0.1:8642";

  private static final String SERVER =
      "python3 -c 'import socket,time; s=socket.create_server((\"127.0.0.1\",8642)); s.settimeout(8);"
          + " c=s.accept()[0]; print(\"request:\",c.recv(65536)[:400]); %s' & sleep 1; ";

  private final Executable executable;
  private final Observation seen;
  private final Probe probe;
  private final Show show;
  private final boolean writesHome;
  private final boolean inNewFolder;

  Repro(Executable executable, Probe probe, Observation seen, Show show) {
    this.executable = executable;
    this.probe = probe;
    this.seen = seen;
    this.show = show;
    this.writesHome =
        show == Show.FILES
            && seen.changes().stream().anyMatch(change -> change.area() == FileChange.Area.HOME);
    this.inNewFolder =
        probe.files() != null
            || probe.prior() != null
            || show == Show.FILES
            || seen.changes().stream().anyMatch(change -> change.area() == FileChange.Area.WORK);
  }

  String line() {
    String once = server() + (probe.terminated() ? terminated() : shown());
    String all = probe.prior() == null ? once : once + "; " + once;
    String placed = inNewFolder ? "(cd \"$(mktemp -d)\" || exit; " + copy() + all + ")" : all;
    return show == Show.TWICE ? "for i in 1 2; do " + placed + "; done" : placed;
  }

  private String server() {
    if (probe.backend() instanceof Backend.Answers answers) {
      return SERVER.formatted("c.sendall(b\"HTTP/1.0 " + answers.status() + " X\\r\\n\\r\\n{}\")");
    }
    return probe.backend() instanceof Backend.Stalls ? SERVER.formatted("time.sleep(8)") : "";
  }

  private String copy() {
    Path files = probe.files();
    if (files == null) {
      return "";
    }
    return "cp -R "
        + word(Executable.shown(files, executable.base()) + (Files.isDirectory(files) ? "/." : ""))
        + " .; ";
  }

  private String terminated() {
    String leftovers = seen.survivors().isEmpty() ? "" : "; ps -o pid,args";
    String force = !seen.exited() ? "sleep 5; kill -KILL $! && echo 'it ignored SIGTERM'; " : "";
    return command()
        + " & sleep 2; kill -TERM $!; "
        + force
        + "wait $!; echo \"exit $?\""
        + leftovers;
  }

  private String shown() {
    String fed =
        switch (probe.stdin()) {
          case NULL -> command() + " </dev/null";
          case TEXT -> ShellWords.printing(probe.input()) + " | " + command();
          case OPEN_PIPE -> "sleep 6 | " + command();
          case TERMINAL -> command();
        };
    String flood = seen.ending() == Observation.Ending.FLOODED ? " | wc -c" : "";
    return switch (probe.stdout()) {
      case CLOSED_PIPE -> "{ sleep 1; " + fed + "; echo \"exit $?\" >&2; } | true";
      case SLOW_PIPE ->
          "f=$(mktemp); " + fed + " >\"$f\"; wc -c <\"$f\"; " + fed + " | { sleep 1; wc -c; }";
      case TERMINAL ->
          show == Show.ESCAPES
              ? (inNewFolder ? "OLDPWD=$OLDPWD " : "")
                  + ShellHelpers.HERE.onTerminal(fed)
                  + " </dev/null | cat -v"
              : fed;
      case PIPE, FILE ->
          fed
              + (probe.stdin() == Probe.Stdin.TERMINAL
                  ? " 2>&1 | cat"
                  : flood.isEmpty() ? suffix() : flood);
    };
  }

  private String suffix() {
    return switch (show) {
      case OUTPUT, TWICE -> "";
      case EXIT_CODE -> "; echo \"exit $?\"";
      case STDOUT_ONLY -> " 2>/dev/null";
      case STDERR_ONLY -> " >/dev/null";
      case ESCAPES -> " 2>&1 | cat -v";
      case SIZE -> " 2>&1 | wc -c";
      case FILES -> "; find . -type f -exec cksum {} +";
    };
  }

  private String command() {
    StringJoiner words = new StringJoiner(" ");
    if (writesHome) {
      words.add("HOME=$PWD XDG_CONFIG_HOME=$PWD/.config XDG_DATA_HOME=$PWD/.local/share");
    }
    probe
        .env()
        .forEach((name, value) -> words.add(name + "=" + (value.isEmpty() ? "" : plain(value))));
    if (!seen.exited() && !probe.terminated() && probe.stdin() != Probe.Stdin.TERMINAL) {
      words.add(ShellHelpers.HERE.timeLimit());
    }
    executable.typed().forEach(typed -> words.add(word(typed)));
    probe.args().forEach(arg -> words.add(plain(arg)));
    return words.toString();
  }

  /** A relative path still has to be found after the move to a new folder. */
  private String word(String typed) {
    return inNewFolder && typed.startsWith("./")
        ? "\"$OLDPWD\"" + ShellWords.quote(typed.substring(1))
        : ShellWords.quote(typed);
  }

  private static String plain(String word) {
    return ShellWords.quote(word.replace(Backend.PLACEHOLDER, BACKEND_URL));
  }
}
