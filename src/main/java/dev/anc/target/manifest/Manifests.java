package dev.anc.target.manifest;

import dev.anc.target.walk.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * All manifests of a project.
 *
 * @param members from the top down
 * @param problems each as "path: cause"
 */
public record Manifests(List<Member> members, List<String> problems) {
  /** The files of one ecosystem; of those in one folder, the first stands for all. */
  private static final List<List<String>> FILE_NAMES =
      List.of(
          List.of("pom.xml"),
          List.of("build.gradle.kts", "build.gradle", "settings.gradle.kts", "settings.gradle"),
          List.of("Cargo.toml"),
          List.of("go.mod"),
          List.of("pyproject.toml", "setup.cfg", SetupScript.NAME),
          List.of("package.json"));

  /** What the code in a folder is to the project. */
  public enum Standing {
    PRODUCT,
    /** A folder such as tools, which is the product's if a workspace lists it. */
    IF_LISTED,
    ASIDE
  }

  /** {@code env} has the caller's variables, some of which move a build's output. */
  public static Manifests read(
      Path root,
      NavigableSet<String> files,
      Function<String, Standing> standing,
      Map<String, String> env) {
    ProjectTree tree = new ProjectTree(root, files);
    List<Member> members = new ArrayList<>();
    for (String path : pathsAmong(files)) {
      String folder = FileNames.folder(path);
      boolean counts =
          switch (standing.apply(folder)) {
            case PRODUCT -> true;
            case IF_LISTED -> members.stream().anyMatch(member -> member.lists(folder));
            case ASIDE -> false;
          };
      if (counts
          && (!FileNames.name(path).equals(SetupScript.NAME)
              || SetupScript.isOne(tree.text(root.resolve(path))))) {
        members.add(
            member(
                root.resolve(path), tree, each -> standing.apply(each) == Standing.PRODUCT, env));
      }
    }
    return new Manifests(List.copyOf(members), tree.problems());
  }

  /** The topmost manifest; of several, one that declares a program, then one with a name. */
  public Optional<Member> main() {
    return members.stream()
        .min(
            Comparator.comparingInt((Member member) -> FileNames.depth(member.manifest()))
                .thenComparing(member -> member.programs().isEmpty())
                .thenComparing(member -> member.modules().isEmpty())
                .thenComparing(member -> member.name() == null));
  }

  /** Whether it is at the project's top or in a workspace, and not merely somewhere below. */
  public boolean isListed(Member member) {
    return member.folder().isEmpty()
        || members.stream().anyMatch(other -> other.lists(member.folder()));
  }

  private static List<String> pathsAmong(Set<String> files) {
    List<String> paths = new ArrayList<>();
    Set<String> known = FILE_NAMES.stream().flatMap(List::stream).collect(Collectors.toSet());
    List<String> found =
        files.stream().filter(path -> known.contains(FileNames.name(path))).toList();
    for (List<String> names : FILE_NAMES) {
      found.stream()
          .filter(path -> names.contains(FileNames.name(path)))
          .map(FileNames::folder)
          .distinct()
          .flatMap(
              folder ->
                  names.stream()
                      .map(name -> FileNames.join(folder, name))
                      .filter(files::contains)
                      .limit(1))
          .forEach(paths::add);
    }
    // A Gradle module may have a build file that is named after it.
    Set<String> gradle =
        paths.stream()
            .filter(path -> path.contains(".gradle"))
            .map(FileNames::folder)
            .collect(Collectors.toSet());
    files.stream()
        .filter(path -> path.contains(".gradle") && !gradle.contains(FileNames.folder(path)))
        .filter(
            path ->
                FileNames.name(path)
                    .replaceFirst("\\.gradle(?:\\.kts)?$", "")
                    .equals(FileNames.name(FileNames.folder(path))))
        .forEach(paths::add);
    paths.sort(Comparator.comparingInt(FileNames::depth));
    return paths;
  }

  private static Member member(
      Path file, ProjectTree tree, Predicate<String> isProduct, Map<String, String> env) {
    return switch (Outputs.name(file)) {
      case "pom.xml" -> Maven.read(file, tree);
      case "Cargo.toml" -> Cargo.read(file, tree, env);
      case "go.mod" -> GoModule.read(file, tree, isProduct);
      case "pyproject.toml", "setup.cfg", SetupScript.NAME -> PythonPackage.read(file, tree);
      case "package.json" -> NodePackage.read(file, tree);
      default -> Gradle.read(file, tree);
    };
  }
}
