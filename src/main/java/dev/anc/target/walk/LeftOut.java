package dev.anc.target.walk;

import dev.anc.text.TextFile;
import dev.anc.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Vendored, built and generated files, which the project's authors did not write. */
final class LeftOut {
  private static final Set<String> NEVER_SOURCE =
      Words.set(
          ".git .hg .svn .jj node_modules bower_components __pycache__ __pypackages__ site-packages"
              + " .venv .tox .nox .eggs .gradle .yarn .pnpm-store .next .nuxt .svelte-kit .turbo");
  private static final Set<String> VENDORED =
      Words.set("vendor vendored _vendor _vendored third_party third-party thirdparty 3rdparty");
  private static final Set<String> GENERATED =
      Words.set("generated __generated__ generated-sources");

  /** Files that mark a virtual environment, a Conda environment or a cache, whatever its name. */
  private static final List<String> MARKERS = List.of("pyvenv.cfg", "conda-meta", "CACHEDIR.TAG");

  private static final String GRADLE =
      "build.gradle build.gradle.kts settings.gradle settings.gradle.kts ";
  private static final String PYTHON = "pyproject.toml setup.py setup.cfg ";
  private static final Map<String, Set<String>> MADE_BY =
      Map.of(
          "target", Words.set("pom.xml Cargo.toml"),
          "build", Words.set(GRADLE + PYTHON + "package.json"),
          "dist", Words.set(PYTHON + "package.json go.mod"),
          "out", Words.set(GRADLE + "package.json"),
          "coverage", Words.set("package.json"),
          "htmlcov", Words.set(PYTHON));

  private static final Pattern GENERATED_FILE =
      Pattern.compile(
          "(?=[._-])(?:\\.pb(?:\\.\\w+)?\\.go|[._]gen\\.go|_generated\\.(?:go|rs|py)|_pb2(?:_grpc)?\\.pyi?"
              + "|_pb\\.[jt]s|[.-](?:min|bundle)\\.[cm]?js|\\.(?:generated|gen)\\.\\w+"
              + "|\\.d\\.[cm]?ts|\\.[cm]?js\\.map)$");
  private static final Pattern SCRIPT = Pattern.compile("(.+)\\.([cm]?)js");
  private static final int LONGER_THAN_WRITTEN_LINES = 8192;

  private LeftOut() {}

  /** {@code beside} are the names in the folder that holds this one. */
  static boolean folder(Path folder, String relative, Set<String> beside) {
    String name = FileNames.name(relative);
    if (NEVER_SOURCE.contains(name)
        || name.endsWith(".egg-info")
        || MARKERS.stream().anyMatch(marker -> Files.exists(folder.resolve(marker)))) {
      return true;
    }
    if (VENDORED.contains(name)) {
      return FileNames.jvmSourceRoot(relative).isEmpty()
          && !FileNames.holdsCommands(FileNames.folder(relative));
    }
    return GENERATED.contains(name)
        || (!Collections.disjoint(MADE_BY.getOrDefault(name, Set.of()), beside)
            && !isSourcePackage(folder));
  }

  static boolean file(Path file, String name, long size, Set<String> beside) {
    if (name.equals(".git")
        || name.startsWith("zz_generated")
        || name.startsWith(".pnp.")
        || GENERATED_FILE.matcher(name).find()) {
      return true;
    }
    Matcher script = SCRIPT.matcher(name);
    return name.endsWith("js")
        && script.matches()
        && (beside.contains(script.group(1) + "." + script.group(2) + "ts")
            || (size > LONGER_THAN_WRITTEN_LINES && isMinified(file)));
  }

  /** A Python or Go package, or a module with a manifest of its own and a src folder. */
  private static boolean isSourcePackage(Path folder) {
    List<String> names = List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
    return names.contains("__init__.py")
        || names.stream().anyMatch(name -> name.endsWith(".go"))
        || (names.contains("src")
            && !Collections.disjoint(names, Words.set(GRADLE + "pom.xml Cargo.toml")));
  }

  /** Most of its start is in very long lines that hold many statements. */
  private static boolean isMinified(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = TextFile.decode(in.readNBytes(LONGER_THAN_WRITTEN_LINES));
      int packed =
          start
              .lines()
              .filter(
                  line -> line.length() > 1000 && line.chars().filter(c -> c == ';').count() > 9)
              .mapToInt(String::length)
              .sum();
      return packed > start.length() / 2;
    } catch (IOException namedWhenItIsParsed) {
      return false;
    }
  }
}
