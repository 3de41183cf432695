package dev.anc.source.go;

import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A composite literal such as {@code cobra.Command{Use: "list"}}, with its type resolved. */
record StructLiteral(Node node, String type, Map<String, Node> fields) {
  /** All of a file's, also the elements of a slice that leave their type out. */
  static List<StructLiteral> all(Outline outline, Packages packages) {
    return outline.nodes("literal_value").stream()
        .flatMap(body -> of(body, packages).stream())
        .toList();
  }

  private static Optional<StructLiteral> of(Node body, Packages packages) {
    Node holder = Outline.holder(body);
    boolean typed = holder.is("composite_literal");
    Optional<Node> type =
        typed
            ? holder.field("type")
            : holder
                .parent()
                .flatMap(slice -> slice.field("type"))
                .flatMap(slice -> slice.field("element"));
    Map<String, Node> fields = new HashMap<>();
    for (Node element : body.children()) {
      if (element.is("keyed_element")) {
        element
            .last()
            .ifPresent(value -> fields.put(element.children().get(0).text(), Outline.bare(value)));
      }
    }
    return type.map(name -> name.is("pointer_type") ? name.first().orElse(name) : name)
        .flatMap(name -> packages.resolve(name).stream().reduce((own, imported) -> imported))
        .map(name -> new StructLiteral(typed ? holder : body, name, fields));
  }

  Optional<Node> field(String... names) {
    return Arrays.stream(names).flatMap(name -> Stream.ofNullable(fields.get(name))).findFirst();
  }

  String text(Outline outline, String name) {
    return field(name).map(value -> String.join(" ", outline.strings(value))).orElse("");
  }
}
