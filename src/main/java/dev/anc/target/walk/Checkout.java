package dev.anc.target.walk;

import dev.anc.text.InputException;
import dev.anc.text.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The git work tree that a project is part of. */
public final class Checkout {
  private final Path top;
  private final IgnoreRules rules;
  private final List<String> problems;

  private Checkout(Path top, IgnoreRules rules, List<String> problems) {
    this.top = top;
    this.rules = rules;
    this.problems = problems;
  }

  /**
   * The nearest one at or above a real path. A repository that ignores the folder as a whole, such
   * as one for a home's dot files, says nothing about it.
   */
  public static Optional<Checkout> around(Path project) {
    return GitTop.around(project).flatMap(top -> descend(top, project));
  }

  /** Empty before the first commit. */
  public Optional<String> commit() {
    return GitRepository.headCommit(top);
  }

  Path top() {
    return top;
  }

  /** The rules from outside the project's folder. */
  IgnoreRules rules() {
    return rules;
  }

  List<String> problems() {
    return problems;
  }

  private static Optional<Checkout> descend(Path top, Path project) {
    List<String> problems = new ArrayList<>();
    IgnoreRules rules = IgnoreRules.NONE;
    try {
      rules = rules.with(sharedGitFolder(top).resolve("info/exclude"), top);
    } catch (IOException | InvalidPathException e) {
      problems.add(project.relativize(top.resolve(".git/info/exclude")) + ": it cannot be read");
    }
    Path folder = top;
    while (!folder.equals(project)) {
      Path file = folder.resolve(".gitignore");
      try {
        rules = rules.with(file, folder);
      } catch (IOException e) {
        problems.add(project.relativize(file) + ": " + InputException.reason(e));
      }
      folder = folder.resolve(project.getName(folder.getNameCount()));
      if (rules.ignores(folder, true)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Checkout(top, rules, List.copyOf(problems)));
  }

  /** In a linked work tree or a submodule, .git is a file that points to the folder. */
  private static Path sharedGitFolder(Path top) throws IOException {
    Path git = top.resolve(".git");
    if (Files.isDirectory(git)) {
      return git;
    }
    Path own = top.resolve(Parts.withoutPrefix(SmallFile.read(git), "gitdir:").strip());
    Path pointer = own.resolve("commondir");
    return Files.exists(pointer) ? own.resolve(SmallFile.read(pointer).strip()) : own;
  }

  /** The nearest folder with a {@code .git}, at or above an absolute path. */
  public static Optional<Path> topAround(Path folder) {
    return GitTop.around(folder);
  }
}
