package dev.anc.material;

import dev.anc.target.Executable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the places in which a tool was installed. */
record InstalledPackage(Executable tool) {
  private static final int MAX_ENTRIES = 50_000;

  /** The script that an interpreter is given, or else the program itself, with no link. */
  Optional<Path> script() {
    List<String> words = tool.command();
    return words.stream()
        .skip(words.size() == 1 ? 0 : 1)
        .flatMap(InstalledPackage::file)
        .map(DocumentFile::real)
        .findFirst();
  }

  /** The folder of its package under {@code node_modules}. */
  Optional<Path> ofNode() {
    return script().flatMap(InstalledPackage::nodePackage);
  }

  /** The folders above those from which it is started, such as {@code /usr}. */
  Stream<Path> prefixes() {
    return tool.command().stream()
        .flatMap(InstalledPackage::file)
        .flatMap(given -> Stream.of(DocumentFile.real(given), given))
        .flatMap(file -> Stream.ofNullable(file.getParent()))
        .filter(folder -> folder.endsWith("bin") || folder.endsWith("sbin"))
        .flatMap(folder -> Stream.ofNullable(folder.getParent()))
        .distinct();
  }

  /** Its {@code .dist-info} folder. */
  Optional<Path> ofPython() {
    return prefixes()
        .flatMap(prefix -> entries(prefix.resolve("lib"), name -> name.startsWith("python")))
        .flatMap(
            python -> Stream.of(python.resolve("site-packages"), python.resolve("dist-packages")))
        .flatMap(packages -> entries(packages, name -> name.endsWith(".dist-info")))
        .filter(this::declaresTheTool)
        .findFirst();
  }

  private static Stream<Path> file(String word) {
    try {
      return Stream.of(Path.of(word))
          .filter(path -> path.isAbsolute() && Files.isRegularFile(path));
    } catch (InvalidPathException anOption) {
      return Stream.empty();
    }
  }

  private static Optional<Path> nodePackage(Path script) {
    for (int i = script.getNameCount() - 3; i >= 0; i--) {
      if (script.getName(i).toString().equals("node_modules")) {
        int names = script.getName(i + 1).toString().startsWith("@") ? 3 : 2;
        return Optional.of(script.resolve("/").resolve(script.subpath(0, i + names)));
      }
    }
    return Optional.empty();
  }

  private boolean declaresTheTool(Path info) {
    return String.valueOf(info.getFileName()).startsWith(tool.name().replace('-', '_') + "-")
        || DocumentFile.within(info, info.resolve("entry_points.txt"))
            .textOrNothing()
            .lines()
            .dropWhile(line -> !line.equals("[console_scripts]"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("["))
            .anyMatch(line -> line.replace(" ", "").startsWith(tool.name() + "="));
  }

  /** Sorted; none if the folder cannot be listed. */
  static Stream<Path> entries(Path folder, Predicate<String> isWanted) {
    try (Stream<Path> all = Files.list(folder)) {
      return all
          .limit(MAX_ENTRIES)
          .filter(entry -> isWanted.test(String.valueOf(entry.getFileName())))
          .sorted()
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException absent) {
      return Stream.empty();
    }
  }
}
