package dev.anc.probe.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.anc.text.Words;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that usually hold keys, in a home and in a project. */
public final class SecretFiles {
  /** They matter where a part of the home is in view. */
  private static final List<String> IN_A_HOME =
      List.of(
          ".ssh",
          ".gnupg",
          ".aws",
          ".azure",
          ".kube",
          ".docker",
          ".config/gcloud",
          ".config/gh",
          ".netrc",
          ".npmrc",
          ".pypirc",
          ".git-credentials",
          ".cargo/credentials",
          ".cargo/credentials.toml",
          ".m2/settings.xml");

  private static final Pattern SECRET =
      Pattern.compile(
          "\\.env.*|\\.(?:netrc|npmrc|pypirc|git-credentials)|id_(?:rsa|dsa|ecdsa|ed25519)"
              + "|.*\\.(?:key|p12|pfx|jks|keystore)");

  /** Libraries and build output, where such files are test data or are needed. */
  private static final Set<String> FOREIGN =
      Words.set(".git node_modules site-packages target vendor __pycache__");

  private static final int MAX_ENTRIES = 50_000;

  private SecretFiles() {}

  public static Stream<Path> ofHome(Path home) {
    return IN_A_HOME.stream().map(home::resolve);
  }

  /** Those in a folder and down to this depth below it, the shallow ones first. */
  public static List<Path> in(Path top, int depth) {
    List<Path> found = new ArrayList<>();
    List<File> level = List.of(top.toFile());
    int left = MAX_ENTRIES;
    for (int down = 0; down <= depth && !level.isEmpty(); down++) {
      List<File> next = new ArrayList<>();
      for (File folder : level) {
        File[] entries = left > 0 ? folder.listFiles() : null;
        for (File entry : entries == null ? new File[0] : entries) {
          left--;
          if (isSecret(entry)) {
            found.add(entry.toPath());
          } else if (down < depth
              && !FOREIGN.contains(entry.getName())
              && Files.isDirectory(entry.toPath(), NOFOLLOW_LINKS)) {
            next.add(entry);
          }
        }
      }
      level = next;
    }
    return found;
  }

  /** A folder named {@code .env} is a Python environment, and most PEM files are public. */
  public static boolean isSecret(File file) {
    String name = file.getName();
    if (name.indexOf('.') < 0 && !name.startsWith("id_")) {
      return false;
    }
    return (SECRET.matcher(name).matches() && file.isFile())
        || (name.endsWith(".pem") && file.isFile() && holdsAPrivateKey(file));
  }

  private static boolean holdsAPrivateKey(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(1 << 16), UTF_8).contains("PRIVATE KEY-----");
    } catch (IOException unreadable) {
      return false;
    }
  }
}
