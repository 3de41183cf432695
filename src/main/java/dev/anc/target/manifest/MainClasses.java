package dev.anc.target.manifest;

import dev.anc.text.Parts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the source files of main classes. */
final class MainClasses {
  private MainClasses() {}

  /** In the module's own folder, or else in another module. */
  static List<String> files(List<String> classNames, Path module, ProjectTree tree) {
    return classNames.stream()
        .map(
            name ->
                "/"
                    + Parts.afterLast(name, "/").replaceFirst("\\$.*", "").replace('.', '/')
                    + ".java")
        .flatMap(
            suffix ->
                Stream.of(module, tree.root())
                    .flatMap(tree::filesIn)
                    .filter(path -> ("/" + path).endsWith(suffix) && !path.contains("src/test/"))
                    .limit(1))
        .distinct()
        .toList();
  }
}
