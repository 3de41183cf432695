package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are generated and committed. {@code mvn test -Danc.regenerate=true} rewrites them. */
public final class Generated {
  private Generated() {}

  public static void isCurrent(String path, String text) throws IOException {
    Path file = Path.of(path);
    if (Boolean.getBoolean("anc.regenerate")) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    }
    assertThat(TextFile.read(file))
        .as("%s is stale; run: mvn test -Danc.regenerate=true", path)
        .isEqualTo(text);
  }
}
