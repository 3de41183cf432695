package dev.anc.material;

import dev.anc.probe.isolation.SecretFiles;
import dev.anc.text.Content;
import dev.anc.text.Tokens;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads one file of a project for a probe, without the secrets that it may hold. */
final class SampleFile {
  /** A checkout without Git LFS has this in the place of a large file. */
  private static final String LFS_POINTER = "version https://git-lfs";

  private SampleFile() {}

  /** Empty for a link, a pointer, a key file, and a file that cannot be read. */
  static Optional<Content> read(Path root, String path) {
    Path file = root.resolve(path);
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || !file.toRealPath().startsWith(root.toRealPath())
          || path.endsWith(".env")
          || SecretFiles.isSecret(file.toFile())) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      // Whatever its encoding, the ASCII in it shows this way.
      String ascii = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
      Content content = Content.of(bytes);
      if (ascii.startsWith(LFS_POINTER)
          || !Tokens.masked(ascii).equals(ascii)
          || (content.isBinary() && !withoutSecrets(path, ascii).equals(ascii))) {
        return Optional.empty();
      }
      return Optional.of(
          (content.isBinary() ? content : Content.of(withoutSecrets(path, content.data())))
              .from(path));
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private static String withoutSecrets(String path, String text) {
    String safe = SecretColumns.replaced(path, text);
    return String.join("\n", Dummies.in(List.of(safe.split("\n", -1))));
  }
}
