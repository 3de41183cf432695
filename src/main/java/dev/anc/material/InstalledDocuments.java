package dev.anc.material;

import dev.anc.target.Executable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the documents that were installed with a tool. */
final class InstalledDocuments {
  private static final int MAX_ENTRIES = 50_000;

  private InstalledDocuments() {}

  static List<DocumentFile> of(Executable tool) {
    Map<String, DocumentFile> found = new LinkedHashMap<>();
    Consumer<DocumentFile> add = file -> found.putIfAbsent(file.shown(), file);
    // The script that an interpreter is given tells more than the interpreter.
    for (String word : tool.command()) {
      try {
        Path given = Path.of(word);
        if (given.isAbsolute() && Files.isRegularFile(given)) {
          Path real = given.toRealPath();
          if (tool.command().size() == 1 || !word.equals(tool.command().get(0))) {
            ofNodePackage(real).forEach(add);
          }
          Stream.of(real, given)
              .flatMap(file -> Stream.ofNullable(file.getParent()))
              .filter(folder -> folder.endsWith("bin") || folder.endsWith("sbin"))
              .flatMap(folder -> Stream.ofNullable(folder.getParent()))
              .distinct()
              .flatMap(
                  prefix ->
                      Stream.concat(
                          ofPythonPackage(prefix, tool.name()), shared(prefix, tool.name())))
              .forEach(add);
        }
      } catch (IOException | InvalidPathException noFile) {
        // Such a word is an option of the interpreter.
      }
    }
    return List.copyOf(found.values());
  }

  private static Stream<DocumentFile> ofNodePackage(Path script) {
    for (int i = script.getNameCount() - 3; i >= 0; i--) {
      if (script.getName(i).toString().equals("node_modules")) {
        int names = script.getName(i + 1).toString().startsWith("@") ? 3 : 2;
        Path home = script.resolve("/").resolve(script.subpath(0, i + names));
        return entries(
                home, name -> name.equalsIgnoreCase("readme.md") || name.equalsIgnoreCase("readme"))
            .map(file -> document(file, home));
      }
    }
    return Stream.empty();
  }

  private static Stream<DocumentFile> ofPythonPackage(Path prefix, String tool) {
    return entries(prefix.resolve("lib"), name -> name.startsWith("python"))
        .flatMap(
            python -> Stream.of(python.resolve("site-packages"), python.resolve("dist-packages")))
        .flatMap(packages -> entries(packages, name -> name.endsWith(".dist-info")))
        .filter(info -> declares(info, tool))
        .limit(1)
        .map(info -> document(info.resolve("METADATA"), info));
  }

  private static boolean declares(Path info, String tool) {
    if (String.valueOf(info.getFileName()).startsWith(tool.replace('-', '_') + "-")) {
      return true;
    }
    try {
      return document(info.resolve("entry_points.txt"), info)
          .text()
          .lines()
          .dropWhile(line -> !line.equals("[console_scripts]"))
          .skip(1)
          .takeWhile(line -> !line.startsWith("["))
          .anyMatch(line -> line.replace(" ", "").startsWith(tool + "="));
    } catch (IOException hasNone) {
      return false;
    }
  }

  private static Stream<DocumentFile> shared(Path prefix, String tool) {
    Path doc = prefix.resolve("share/doc").resolve(tool);
    Stream<Path> guides =
        entries(doc, name -> DocumentFormat.ofName(name).isPresent() && Currency.ofDocument(name))
            .sorted(
                Comparator.comparing(
                    file -> !String.valueOf(file.getFileName()).startsWith("README")));
    Stream<Path> pages =
        entries(
                prefix.resolve("share/man/man1"),
                name ->
                    (name.endsWith(".1") || name.endsWith(".1.gz"))
                        && Stream.of(".", "-", "_").anyMatch(sign -> name.startsWith(tool + sign)))
            .sorted(
                Comparator.comparing(
                    file -> !String.valueOf(file.getFileName()).startsWith(tool + ".")));
    return Stream.concat(pages, guides).map(file -> document(file, prefix));
  }

  private static DocumentFile document(Path file, Path home) {
    return new DocumentFile(
        file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString(),
        file,
        real -> real.startsWith(DocumentFile.real(home)));
  }

  /** Sorted; none if the folder cannot be listed. */
  private static Stream<Path> entries(Path folder, Predicate<String> isWanted) {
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
