package dev.anc.source.go;

import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A Go file's imports, and the keys by which files refer to each other's declarations. */
final class Packages {
  private final Map<String, String> paths = new HashMap<>();
  private final List<String> dotted = new ArrayList<>();
  private final Map<String, Node> imports = new LinkedHashMap<>();
  private final String folder;

  Packages(String file, Node root) {
    folder = file.substring(0, Math.max(0, file.lastIndexOf('/')));
    root.children().stream()
        .filter(node -> node.is("import_declaration"))
        .flatMap(node -> node.walk().stream())
        .filter(node -> node.is("import_spec"))
        .forEach(this::read);
  }

  private void read(Node spec) {
    String path =
        spec.field("path").map(Outline::unquote).orElse("").replaceFirst("[/.]v\\d+(?=/|$)", "");
    String name =
        spec.field("name")
            .map(Node::text)
            .orElseGet(
                () -> path.substring(path.lastIndexOf('/') + 1).replaceAll("^go-|[-.]go$", ""));
    imports.put(path, spec);
    if (name.equals(".")) {
      dotted.add(path);
    } else {
      paths.put(name, path);
    }
  }

  /** The import of a package, given by its path without a version, or by the end of that. */
  Optional<Node> find(String... wanted) {
    return imports.entrySet().stream()
        .filter(
            entry ->
                Arrays.stream(wanted)
                    .anyMatch(
                        path ->
                            entry.getKey().equals(path)
                                || (path.contains("/") && entry.getKey().endsWith("/" + path))))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Set<String> imported() {
    return Set.copyOf(imports.keySet());
  }

  boolean has(String... wanted) {
    return find(wanted).isPresent();
  }

  /**
   * What a name may stand for, as in {@code spf13/cobra.Command}; nothing for a field or method.
   */
  List<String> resolve(Node name) {
    if (name.is("identifier", "type_identifier")) {
      return Stream.concat(
              Stream.of(name.text()),
              dotted.stream().map(path -> withoutHost(path) + "." + name.text()))
          .toList();
    }
    return packageOf(name).map(path -> withoutHost(path) + "." + member(name)).stream().toList();
  }

  /** The key of a package-level variable or function that an expression names. */
  String key(Node name) {
    return packageOf(name)
        .map(path -> tail(withinModule(path)) + "." + member(name))
        .orElseGet(() -> key(Outline.isName(name) ? name.text() : member(name)));
  }

  /** The key of a declaration in this package. */
  String key(String name) {
    return tail(folder) + "." + name;
  }

  private Optional<String> packageOf(Node name) {
    return name.first()
        .filter(
            first ->
                name.is("selector_expression", "qualified_type")
                    && first.is("identifier", "package_identifier"))
        .map(first -> paths.get(first.text()));
  }

  private static String member(Node name) {
    return name.textOf(name.is("qualified_type") ? "name" : "field");
  }

  private static String withoutHost(String path) {
    return path.replaceFirst("^[^/]*\\.[^/]*/", "");
  }

  /** The module's path is not in the file; it is taken to be host/owner/name, or one bare name. */
  private static String withinModule(String path) {
    return path.replaceFirst("^(?:[^/]*\\.[^/]*/[^/]+(?:/[^/]+(?=/))?|[^/]+)/?", "");
  }

  private static String tail(String folder) {
    return folder.substring(folder.lastIndexOf('/', folder.lastIndexOf('/') - 1) + 1);
  }
}
