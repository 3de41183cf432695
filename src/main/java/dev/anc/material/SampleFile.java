package dev.anc.material;

import dev.anc.probe.isolation.SecretFiles;
import dev.anc.text.Content;
import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one file of a project for a probe, without the secrets that it may hold. */
final class SampleFile {
  /** A setting whose name says that its value is a secret, and the password in a URL. */
  private static final Pattern SECRET_VALUE =
      Words.prose(
          "((?:password|passwd|passphrase|secret|token|(?:api|access|private|secret)[_-]?key)[\"']?[ \\t]*+[:=][ \\t]*+[\"']?|://[\\w.-]{1,60}+:(?=[^\\s@/]{1,100}+@))[^\\s\"'@,{}\\[\\]]++");

  private SampleFile() {}

  /** Empty for a link, a key file, and a file that cannot be read. */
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
      boolean hasSettings = SECRET_VALUE.matcher(ascii).find();
      if (!Tokens.masked(ascii).equals(ascii) || (hasSettings && content.isBinary())) {
        return Optional.empty();
      }
      return Optional.of(
          (hasSettings
                  ? Content.of(SECRET_VALUE.matcher(content.data()).replaceAll("$1dummy"))
                  : content)
              .from(path));
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }
}
