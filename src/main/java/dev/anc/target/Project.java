package dev.anc.target;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A project directory: its files, and what its manifests say. Each part is read on first use. */
public final class Project {
  private final Path root;

  public Project(Path root) {
    this.root = root;
  }

  /** Absolute. */
  public Path root() {
    return root;
  }

  /** Sorted by path. */
  public List<ProjectFile> files() {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(
              file ->
                  new ProjectFile(
                      root.relativize(file).toString(),
                      ProjectFile.Role.MAIN,
                      file.toFile().length()))
          .filter(file -> !file.path().startsWith(".git/"))
          .sorted(Comparator.comparing(ProjectFile::path))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The source files that manifests name as the start of a program, such as a {@code bin} entry.
   */
  public Set<String> entryFiles() {
    return Set.of();
  }

  /** The names of all declared dependencies, in lower case; for Maven and Gradle, the artifacts. */
  public Set<String> dependencies() {
    return Set.of();
  }

  /** The main manifest, relative to the project. */
  public Optional<String> manifest() {
    return Optional.empty();
  }

  /** The version in the manifest. */
  public Optional<String> version() {
    return Optional.empty();
  }

  /** The commit that is checked out. */
  public Optional<String> commit() {
    return Optional.empty();
  }

  /** Manifests and ignore files that could not be read, each as "path: cause". */
  public List<String> problems() {
    return List.of();
  }
}
