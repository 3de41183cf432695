package dev.anc.material.service;

import dev.anc.probe.isolation.SecretFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The folder whose files may be served. A config or a description can come from a stranger, and
 * what is served can end up in a report.
 */
final class Boundary {
  static final int MAX_BYTES = 32 << 20;

  private final Path folder;
  private final Path top;

  /** The git repository around this folder, or else the folder itself. */
  Boundary(Path folder) {
    this.folder = real(folder);
    Path above = this.folder;
    while (above != null && !Files.exists(above.resolve(".git"))) {
      above = above.getParent();
    }
    this.top = above == null ? this.folder : above;
  }

  /** What a report calls the file. */
  String shown(Path file) {
    return folder.relativize(real(file)).toString();
  }

  boolean holds(Path file) {
    return real(file).startsWith(top);
  }

  private Path admit(Path file) throws IOException {
    Path real = file.toRealPath();
    if (!holds(real)) {
      throw new IOException("it lies outside the project");
    }
    if (isSecret(real) || SecretFiles.isSecret(file.toFile())) {
      throw new IOException("it may hold secrets");
    }
    return real;
  }

  /** It fails, with a cause that names no path, if the file is not to be read. */
  byte[] read(Path file) throws IOException {
    Path real = admit(file);
    if (!Files.isRegularFile(real)) {
      throw new IOException("it is not a regular file");
    }
    try (InputStream in = Files.newInputStream(real)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than the limit of 32 mebibytes");
      }
      return bytes;
    }
  }

  private boolean isSecret(Path real) {
    for (Path above = real; above != null && above.startsWith(top); above = above.getParent()) {
      if (Stream.concat(SecretFiles.ofHome(above), Stream.of(above.resolve(".git")))
          .anyMatch(real::startsWith)) {
        return true;
      }
    }
    return real.toString().endsWith(".env") || SecretFiles.isSecret(real.toFile());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}
