package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The names of a Python or JavaScript file. A block counts as a part of its function. */
final class Scopes {
  private final Node root;
  private final Map<Node, Node> scopeOf = new HashMap<>();
  private final Map<Name, TreeMap<Integer, Binding>> bindings = new HashMap<>();

  private record Name(Node scope, String text) {}

  Scopes(Node root, List<Node> nodes, ScriptDialect dialect) {
    this.root = root;
    for (Node node : nodes) {
      Node scope = node.parent().map(outer -> opens(outer) ? outer : around(outer)).orElse(root);
      scopeOf.put(node, scope);
      dialect.declare(node, (name, binding) -> bind(node, scope, name, binding));
    }
  }

  private void bind(Node at, Node scope, String name, Binding binding) {
    boolean isPlaceholder =
        binding instanceof Binding.Value value && value.node().is("none", "null", "undefined");
    TreeMap<Integer, Binding> given =
        bindings.computeIfAbsent(
            new Name(name.contains(".") ? root : scope, name), key -> new TreeMap<>());
    if (!isPlaceholder || given.isEmpty()) {
      given.put(at.start() + at.length(), binding);
    }
  }

  private static boolean opens(Node node) {
    return ScriptNodes.isFunction(node) || ScriptNodes.isClass(node);
  }

  /** The function or class around the node, or the root. */
  Node around(Node node) {
    return scopeOf.getOrDefault(node, root);
  }

  /** The last binding before the use in its own scope; else the last of the nearest scope. */
  Optional<Binding> find(String name, Node use) {
    Node own = around(use);
    for (Node scope = own; ; scope = around(scope)) {
      TreeMap<Integer, Binding> given = bindings.get(new Name(scope, name));
      if (given != null && (scope.equals(own) || !ScriptNodes.isClass(scope))) {
        Map.Entry<Integer, Binding> before =
            scope.equals(own) || name.contains(".") ? given.floorEntry(use.start()) : null;
        return Optional.of((before == null ? given.lastEntry() : before).getValue());
      }
      if (scope.equals(root)) {
        return Optional.empty();
      }
    }
  }
}
