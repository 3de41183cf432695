package dev.anc.evidence;

import dev.anc.target.Project;
import dev.anc.target.ProjectFile;
import dev.anc.text.InputException;
import dev.anc.text.TextFile;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A project's files and manifests, for checks to look at. */
public final class ProjectFiles {
  private final Project project;

  ProjectFiles(Project project) {
    this.project = project;
  }

  /** The paths of the product's own files, sorted. */
  public List<String> paths() {
    return project.files().stream()
        .filter(file -> file.role() == ProjectFile.Role.MAIN)
        .map(ProjectFile::path)
        .toList();
  }

  /** Those and the ones of tooling, such as the folders that agents' hosts read. */
  public List<String> pathsOutsideTests() {
    return project.files().stream()
        .filter(file -> file.role() != ProjectFile.Role.TEST)
        .map(ProjectFile::path)
        .toList();
  }

  /**
   * The text of a file, whatever git says of it; empty if there is none. One that cannot be read is
   * missing evidence.
   */
  public Optional<String> text(String path) {
    try {
      return Files.isRegularFile(project.root().resolve(path))
          ? Optional.of(TextFile.read(project.root().resolve(path)))
          : Optional.empty();
    } catch (InputException e) {
      throw new MissingEvidence(String.valueOf(e.getMessage()).replace(project.root() + "/", ""));
    }
  }

  public boolean exists(String path) {
    return new File(project.root().toFile(), path).exists();
  }

  /** The names of the declared dependencies, in lower case. */
  public Set<String> dependencies() {
    return project.dependencies();
  }

  /** The versions of a dependency that manifests pin; empty if none is known. */
  public Set<String> versionsOf(String dependency) {
    return project.versionsOf(dependency);
  }

  /** Manifests that could not be read, each with the cause. */
  public List<String> problems() {
    return project.problems();
  }
}
