package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Failures that the tool would not have had on an ordinary machine with all that it uses. */
final class MachineFaults {
  private static final Phrases MACHINE =
      new Phrases(
          "read only file system, erofs, operation not permitted, eperm, permission denied, eacces, no space left, enospc, disk quota exceeded, address family not supported, display * variable, display * not set, cannot open display, no display, unsupported locale, dbus, d bus, no recommended backend, getpwuid, getpwnam, certificate verify failed, unknown issuer, unknownissuer, self signed certificate, unknown authority, docker sock, docker daemon");

  private static final Phrases STORE_OF_SECRETS =
      new Phrases("keyring*, keychain, secret service, secrets, no recommended backend");

  /** As shells, Go, Node, the JVM and Python say it. */
  private static final Pattern MISSING_PROGRAM =
      Words.prose(
          "([^\\s:]{1,100}+): command not found|: \\d+: ([^\\s:]{1,100}+): not found|exec: \"([^\"]++)\"|spawn(?:Sync)? (\\S++) ENOENT|cannot run program \"([^\"]++)\"|No module named '([^']++)'|command not found|executable (?:file )?not found|not found [io]n (?:the |your )?\\W?PATH|^(\\S{1,100}+) not found\\b.{0,200}\\binstall \\7|_execute_child");

  private MachineFaults() {}

  static Optional<Reading> in(Transcript run) {
    for (String line : run.lines()) {
      Matcher program = MISSING_PROGRAM.matcher(line);
      if (program.find()) {
        String name = name(program);
        // A program that the call itself named is the caller's mistake.
        return run.args().stream()
                    .skip(1)
                    .anyMatch(arg -> run.lines().stream().anyMatch(each -> isAbout(each, arg)))
                || run.args().stream()
                    .anyMatch(
                        arg -> arg.equals(name) || (!name.isEmpty() && arg.startsWith(name + ".")))
            ? Optional.empty()
            : Optional.of(blocked(line, new Need.MissingProgram(name)));
      }
      if (MACHINE.areIn(line)) {
        // A secret that its store cannot give may come from a variable or an option.
        return Optional.of(
            STORE_OF_SECRETS.areIn(line)
                ? new Reading(
                    RunKind.BLOCKED, line, List.of(new Need.Machine(), new Need.Credential()))
                : blocked(line, new Need.Machine()));
      }
    }
    return Optional.empty();
  }

  private static boolean isAbout(String line, String arg) {
    return arg.contains(MadeUp.WORD) && line.contains(arg);
  }

  private static String name(Matcher found) {
    return IntStream.rangeClosed(1, found.groupCount())
        .mapToObj(found::group)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("");
  }

  private static Reading blocked(String line, Need need) {
    return new Reading(RunKind.BLOCKED, line, List.of(need));
  }
}
