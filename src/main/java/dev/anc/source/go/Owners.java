package dev.anc.source.go;

import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of commands, flag sets and lists of flags, by where their values come from and go. */
record Owners(Outline outline, Packages packages, String path) {
  String key(Node expression) {
    Node origin = outline.origin(expression);
    Optional<CompiledCall> call =
        outline.call(origin).filter(made -> !made.isNamed("NewFlagSet", "NewApp", "new"));
    if (call.isPresent()) {
      return packages.key(origin.field("function").orElse(origin));
    }
    if (origin.is("selector_expression") || (origin.is("identifier") && !isParameter(origin))) {
      return packages.key(origin);
    }
    Node holder = Outline.holder(origin);
    Optional<Node> function = outline.functionAround(origin);
    if (holder.is("var_spec") && function.isEmpty()) {
      return packages.key(holder.textOf("name"));
    }
    if (holder.is("assignment_statement") && holder.textOf("left").contains(".")) {
      return holder.field("left").map(Outline::bare).map(packages::key).orElse("");
    }
    // Flags that a function adds to its parameter belong to whatever is passed to it.
    boolean isReturned =
        function
            .flatMap(Outline::result)
            .map(Owners::firstValue)
            .map(outline::origin)
            .filter(origin::equals)
            .isPresent();
    return isReturned || origin.is("identifier")
        ? packages.key(outline.functionName(origin))
        : path + "@" + origin.start();
  }

  private static Node firstValue(Node result) {
    return result.is("expression_list") ? result.first().orElse(result) : result;
  }

  boolean isParameter(Node name) {
    return parameterType(name).isPresent();
  }

  /** The declared type of a parameter of the function around the name. */
  Optional<String> parameterType(Node name) {
    return parameterType(name, outline.functionAround(name).stream());
  }

  /** The declared type of a parameter of a function literal around the name. */
  Optional<String> closureParameterType(Node name) {
    return parameterType(name, name.ancestors().filter(node -> node.is("func_literal")));
  }

  private static Optional<String> parameterType(Node name, Stream<Node> functions) {
    return functions
        .flatMap(function -> function.field("parameters").stream())
        .flatMap(list -> list.children().stream())
        .filter(
            parameter ->
                name.is("identifier")
                    && parameter.children().stream()
                        .anyMatch(part -> part.isField("name") && part.text().equals(name.text())))
        .map(parameter -> parameter.textOf("type"))
        .findFirst();
  }
}
