package dev.anc.target.walk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the top of a git checkout, without loading JGit. */
final class GitTop {
  private GitTop() {}

  /** The nearest folder with a {@code .git}, at or above an absolute path. */
  static Optional<Path> around(Path folder) {
    for (Path top = folder; top != null; top = top.getParent()) {
      if (Files.exists(top.resolve(".git"))) {
        return Optional.of(top);
      }
    }
    return Optional.empty();
  }
}
