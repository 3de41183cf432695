package dev.anc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Small programs for tests. */
public final class Scripts {
  private Scripts() {}

  /** An executable named {@code tool}. A body with no {@code #!} line is a shell script. */
  public static Path write(Path folder, String body) {
    try {
      Path tool = Files.createDirectories(folder).resolve("tool");
      Files.writeString(tool, body.startsWith("#!") ? body : "#!/bin/sh\n" + body + "\n");
      Files.setPosixFilePermissions(tool, PosixFilePermissions.fromString("rwxr-xr-x"));
      return tool;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
