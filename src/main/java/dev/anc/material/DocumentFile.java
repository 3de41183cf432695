package dev.anc.material;

import dev.anc.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;

/**
 * A document on disk.
 *
 * @param shown what a {@link Place} calls it
 * @param mayLeadTo tells the real paths that a link may lead to
 */
record DocumentFile(String shown, Path file, Predicate<Path> mayLeadTo) {
  static final int MAX_BYTES = 1 << 20;

  /** One that may not lead out of this folder. It is shown by its last two names. */
  static DocumentFile within(Path home, Path file) {
    return new DocumentFile(
        file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString(),
        file,
        real -> real.startsWith(real(home)));
  }

  String textOrNothing() {
    try {
      return text();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** The folder with no link in its path, if it is there. */
  static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException absent) {
      return folder;
    }
  }

  /** Fails with a cause that names no path. */
  String text() throws IOException {
    Path real = file.toRealPath();
    if (!mayLeadTo.test(real)) {
      throw new IOException("it is a link that leads elsewhere");
    }
    if (!Files.isRegularFile(real)) {
      throw new IOException("it is not a regular file");
    }
    try (InputStream raw = Files.newInputStream(real);
        InputStream in = shown.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than 1 mebibyte");
      }
      String text = TextFile.decode(bytes);
      long controls = text.chars().limit(4_000).filter(c -> c < '\b').count();
      if (text.indexOf(0) >= 0 || controls > 8) {
        throw new IOException("it is not text");
      }
      return text;
    }
  }
}
