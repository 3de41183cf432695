package dev.anc.target.walk;

import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files that describe a project. A failure names no path, so it may go into a report. */
public final class SmallFile {
  private SmallFile() {}

  public static String read(Path file) throws IOException {
    // Opening a named pipe would block.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    if (Files.size(file) > TextFile.MAX_BYTES) {
      throw new IOException("it is larger than 16 mebibytes");
    }
    return TextFile.decode(Files.readAllBytes(file));
  }
}
