package dev.anc.material;

import static dev.anc.material.InstalledPackage.entries;

import dev.anc.target.Executable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the documents that were installed with a tool. */
final class InstalledDocuments {
  private InstalledDocuments() {}

  static List<DocumentFile> of(Executable tool) {
    InstalledPackage installed = new InstalledPackage(tool);
    Map<String, DocumentFile> found = new LinkedHashMap<>();
    Stream.of(
            installed.ofNode().stream().flatMap(InstalledDocuments::readme),
            installed.ofPython().stream()
                .map(info -> DocumentFile.within(info, info.resolve("METADATA"))),
            installed.prefixes().flatMap(prefix -> shared(prefix, tool.name())))
        .flatMap(files -> files)
        .forEach(file -> found.putIfAbsent(file.shown(), file));
    return List.copyOf(found.values());
  }

  private static Stream<DocumentFile> readme(Path home) {
    return entries(
            home, name -> name.equalsIgnoreCase("readme.md") || name.equalsIgnoreCase("readme"))
        .map(file -> DocumentFile.within(home, file));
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
    return Stream.concat(pages, guides).map(file -> DocumentFile.within(prefix, file));
  }
}
