package dev.anc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails the fast run, which alone turns it on, if a process is started. It asks the system, so it
 * also sees a start from native code or in a library. Only Linux tells of one that has ended.
 */
public final class NoProcesses implements AfterEachCallback, AfterAllCallback {
  private static final Path STAT = Path.of("/proc/self/stat");

  /** Counted from the field behind the name: the page faults of children that have ended. */
  private static final int FAULTS_OF_CHILDREN = 8;

  private String seen = traces();

  @Override
  public void afterEach(ExtensionContext context) {
    check();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    check();
  }

  synchronized void check() {
    String before = seen;
    seen = traces();
    if (!seen.equals(before)) {
      throw new AssertionError(
          "This test, or one that ran beside it, started a process. Do without, or exclude its"
              + " class from the profile `fast` in pom.xml. To learn which, add"
              + " -Djunit.jupiter.execution.parallel.enabled=false.");
    }
  }

  private static String traces() {
    return ended() + ProcessHandle.current().children().toList();
  }

  private static String ended() {
    try {
      String stat = Files.readString(STAT);
      return stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1)[FAULTS_OF_CHILDREN];
    } catch (IOException notLinux) {
      return "";
    }
  }
}
