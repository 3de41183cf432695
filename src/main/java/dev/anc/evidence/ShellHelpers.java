package dev.anc.evidence;

import dev.anc.text.ShellWords;
import java.io.File;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The helper programs in a repro line. Where the usual one is missing, as on macOS, the line does
 * the same with sh and python3.
 */
record ShellHelpers(boolean hasTimeout, boolean hasLinuxScript) {
  static final ShellHelpers HERE =
      on(System.getProperty("os.name"), System.getenv().getOrDefault("PATH", ""));

  static ShellHelpers on(String system, String searchPath) {
    Predicate<String> has =
        name ->
            Stream.of(searchPath.split(":", -1))
                .anyMatch(folder -> new File(folder, name).canExecute());
    return new ShellHelpers(has.test("timeout"), system.equals("Linux") && has.test("script"));
  }

  /** The words before a command that end it after five seconds. */
  String timeLimit() {
    return hasTimeout ? "timeout 5" : "sh -c '(sleep 5; kill $$) >/dev/null 2>&1 & exec \"$@\"' sh";
  }

  /** Runs a shell line on a new terminal, and prints what it shows. */
  String onTerminal(String line) {
    return hasLinuxScript
        ? "script -qec " + ShellWords.quote(line) + " /dev/null"
        : "python3 -c 'import pty,sys; pty.spawn(sys.argv[1:])' sh -c " + ShellWords.quote(line);
  }
}
