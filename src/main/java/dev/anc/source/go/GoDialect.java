package dev.anc.source.go;

import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.Dialect;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Go's calls, bindings and terminal tests. */
record GoDialect(Packages packages) implements Dialect {
  @Override
  public boolean isLeftOut(Node node) {
    return node.is("import_declaration");
  }

  @Override
  public List<CompiledCall> invocations(Node node) {
    if (!node.is("call_expression")) {
      return List.of();
    }
    Node callee = node.field("function").orElse(node);
    List<Node> args = node.field("arguments").map(Node::children).orElse(List.of());
    List<String> paths = packages.resolve(callee);
    String name = callee.is("identifier") ? callee.text() : callee.textOf("field");
    return List.of(
        paths.isEmpty()
            ? new CompiledCall(
                node,
                callee.field("field").orElse(node),
                name,
                paths,
                callee.field("operand"),
                args)
            : new CompiledCall(node, node, name, paths, Optional.empty(), args));
  }

  @Override
  public Map<String, Node> bindings(Node node) {
    if (!node.is("short_var_declaration", "assignment_statement", "var_spec", "const_spec")) {
      return Map.of();
    }
    List<Node> names =
        node.field("left")
            .map(Node::children)
            .orElseGet(
                () -> node.children().stream().filter(child -> child.isField("name")).toList());
    List<Node> values =
        node.field("right").or(() -> node.field("value")).map(Node::children).orElse(List.of());
    Map<String, Node> bound = new HashMap<>();
    for (int i = 0; i < Math.min(names.size(), values.size()); i++) {
      bound.put(names.get(i).text(), values.get(i));
    }
    return bound;
  }

  @Override
  public boolean diverges(CompiledCall call) {
    return call.name().matches("(?i)exit\\w*|fatal\\w*|panic\\w*|die|fail(?:ed|f)?");
  }

  @Override
  public Optional<Boolean> valueOnTerminal(Node node, Outline outline) {
    if (node.is("call_expression")) {
      return outline
          .call(node)
          .filter(
              call ->
                  call.name().matches("(?i)is(?:cygwin)?terminal|isa?tty")
                      && !call.args().isEmpty())
          .map(call -> true);
    }
    boolean masksMode =
        node.is("binary_expression")
            && node.textOf("operator").matches("[=!]=")
            && node.field("left")
                .map(Outline::bare)
                .filter(
                    mask ->
                        mask.textOf("operator").equals("&")
                            && mask.text().contains(".ModeCharDevice"))
                .isPresent();
    return masksMode
        ? Optional.of(node.textOf("operator").equals("!=") == node.textOf("right").equals("0"))
        : Optional.empty();
  }
}
