package dev.anc.cli.options;

import dev.anc.target.Config;
import dev.anc.target.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a project stands, seen from the working directory, which in CI is the top of the
 * repository.
 *
 * @param file the file that stands for findings with no place of their own
 * @param prefix what goes before the project's own paths
 */
public record Anchor(String file, String prefix) {
  private static final List<String> USUAL =
      List.of(
          Config.FILE_NAME,
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "Cargo.toml",
          "pyproject.toml",
          "go.mod",
          "package.json",
          "README.md");

  /** For a scorecard whose target is not at hand. */
  public static Anchor here() {
    return new Anchor(usualIn(Path.of("")), "");
  }

  public static Anchor of(Target target) {
    Path here = Path.of("").toAbsolutePath();
    Path config =
        target.config().file() == null ? null : target.config().file().toAbsolutePath().normalize();
    if (target.project().isEmpty()) {
      return Stream.of(config, target.location())
          .filter(path -> path != null && path.startsWith(here))
          .findFirst()
          .map(path -> new Anchor(here.relativize(path).toString(), ""))
          .orElseGet(Anchor::here);
    }
    Path root = target.location();
    String prefix = root.startsWith(here) && !root.equals(here) ? here.relativize(root) + "/" : "";
    String file =
        config != null && config.startsWith(root)
            ? root.relativize(config).toString()
            : target.project().get().manifest().orElseGet(() -> usualIn(root));
    return new Anchor(prefix + file, prefix);
  }

  private static String usualIn(Path folder) {
    return USUAL.stream()
        .filter(name -> Files.isRegularFile(folder.resolve(name)))
        .findFirst()
        .orElse(Config.FILE_NAME);
  }
}
