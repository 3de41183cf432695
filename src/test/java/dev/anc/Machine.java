package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.anc.probe.Confinement;
import dev.anc.probe.Isolation;
import dev.anc.probe.Sandbox;
import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** What tests need from the machine beyond a JDK, git, sh and python3. In CI nothing is skipped. */
public final class Machine {
  private static final Optional<String> NO_SANDBOX = Sandbox.obstacle(System.getenv());

  private static final Optional<String> NO_LANDLOCK = Confinement.obstacle(System.getenv());

  private Machine() {}

  public static void need(Isolation isolation) {
    if (isolation == Isolation.SANDBOX) {
      need(NO_SANDBOX.isEmpty(), NO_SANDBOX.orElse(""));
    } else if (isolation == Isolation.LANDLOCK) {
      need(NO_LANDLOCK.isEmpty(), NO_LANDLOCK.orElse(""));
    }
  }

  public static void needProgram(String name) {
    need(
        Arrays.stream(System.getenv("PATH").split(":", -1))
            .anyMatch(folder -> new File(folder, name).canExecute()),
        name + " is not installed");
  }

  public static void needLinux() {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs Linux's /proc");
  }

  public static void need(boolean present, String reason) {
    if (Boolean.getBoolean("anc.skipNothing")) {
      assertThat(present).as(reason).isTrue();
    }
    assumeTrue(present, reason);
  }

  /** Whether a process has this text in its command line. */
  public static boolean runs(String marker) {
    return ProcessHandle.allProcesses()
        .anyMatch(process -> process.info().commandLine().orElse("").contains(marker));
  }

  /** A number of seconds for {@code sleep} that no other process uses. */
  public static String uniqueSeconds() {
    return Integer.toString(ThreadLocalRandom.current().nextInt(10_000_000, 99_999_999));
  }

  /** The sandbox where there is one. */
  public static Isolation bestIsolation() {
    return NO_SANDBOX.isEmpty() ? Isolation.SANDBOX : Isolation.SCRATCH;
  }
}
