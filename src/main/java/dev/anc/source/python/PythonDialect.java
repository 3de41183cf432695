package dev.anc.source.python;

import dev.anc.source.scripting.Binding;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptDialect;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** How Python binds names. */
final class PythonDialect implements ScriptDialect {
  private static final Set<String> BUILT_IN =
      Words.set("print input raw_input exit quit bool SystemExit Exception BaseException");
  private static final Pattern CLICK_FORK = Pattern.compile("^(?:rich_click|asyncclick|cloup)\\b");

  /** The module of the last {@code import *}, with a dot; or empty. */
  private String wildcard = "";

  @Override
  public void declare(Node node, BiConsumer<String, Binding> names) {
    switch (node.type()) {
      case "import_statement", "import_from_statement" -> declareImports(node, names);
      case "function_definition", "class_definition" ->
          names.accept(node.textOf("name"), new Binding.Value(node));
      case "assignment", "named_expression" ->
          ScriptNodes.target(node)
              .ifPresent(
                  target -> bind(target, node.field("right").or(() -> node.field("value")), names));
      case "for_statement" ->
          node.field("left").ifPresent(target -> bind(target, Optional.empty(), names));
      case "as_pattern" -> declareAlias(node, names);
      case "parameters", "lambda_parameters" -> declareParameters(node, names);
      default -> {}
    }
  }

  private void declareImports(Node statement, BiConsumer<String, Binding> names) {
    String from = statement.field("module_name").map(module -> module.text() + ".").orElse("");
    for (Node item : statement.children()) {
      if (item.is("wildcard_import")) {
        wildcard = from;
      } else if (item.is("aliased_import")) {
        names.accept(item.textOf("alias"), new Binding.Import(from + item.textOf("name")));
      } else if (item.isField("name")) {
        String name = Parts.before(item.text(), ".");
        names.accept(
            name, new Binding.Import(Modules.LIBRARIES.contains(name) ? name : from + name));
      }
    }
  }

  private static void bind(Node target, Optional<Node> value, BiConsumer<String, Binding> names) {
    if (target.is("pattern_list", "tuple_pattern")) {
      target.children().forEach(part -> bind(part, Optional.empty(), names));
      return;
    }
    Binding binding = value.<Binding>map(Binding.Value::new).orElseGet(Binding.Unknown::new);
    (target.is("identifier") ? Optional.of(target.text()) : Script.ownField(target))
        .ifPresent(name -> names.accept(name, binding));
  }

  private static void declareAlias(Node pattern, BiConsumer<String, Binding> names) {
    if (ScriptNodes.holder(pattern).is("except_clause", "except_group_clause")) {
      names.accept(pattern.textOf("alias"), new Binding.Caught());
    } else {
      pattern
          .field("alias")
          .flatMap(Node::first)
          .ifPresent(target -> bind(target, pattern.first(), names));
    }
  }

  /** The places count as a caller sees them, without {@code self}. */
  private static void declareParameters(Node list, BiConsumer<String, Binding> names) {
    Node function = list.parent().orElseThrow();
    int index = 0;
    for (Node parameter : list.children()) {
      String name = parameter.first().orElse(parameter).text();
      names.accept(name, new Binding.Parameter(function, index, parameter.field("type")));
      index += name.matches("self|cls") ? 0 : 1;
    }
  }

  @Override
  public Optional<String> functionName(Node function) {
    return function.field("name").map(Node::text);
  }

  @Override
  public Optional<String> loadedModule(Node node) {
    return Optional.empty();
  }

  @Override
  public String globalPath(String name) {
    return BUILT_IN.contains(name) ? name : wildcard + name;
  }

  @Override
  public List<Node> bases(Node type) {
    return type.field("superclasses").map(Node::children).orElse(List.of());
  }

  @Override
  public String canonical(String path) {
    return CLICK_FORK.matcher(path).replaceFirst("click");
  }
}
