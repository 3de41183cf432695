package dev.anc.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.nativ.CLibrary;

/** Whether anc's own streams are terminals. {@code System.console()} cannot tell them apart. */
public final class OwnStreams {
  private OwnStreams() {}

  public static boolean isTerminal(int descriptor) {
    try {
      if (!ProcFs.AVAILABLE) {
        return CLibrary.isatty(descriptor) == 1;
      }
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException | LinkageError unknown) {
      return false;
    }
  }
}
