package dev.anc.source.javascript;

import dev.anc.source.scripting.Binding;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptDialect;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** How JavaScript and TypeScript bind names, with ESM and with {@code require}. */
final class JavaScriptDialect implements ScriptDialect {
  private static final Pattern NOISE =
      Pattern.compile("^(?:node:|npm:|globalThis\\.|global\\.)|\\.default$");

  /** A name of these is the library, also where a module of the project's own hands it on. */
  private static final Set<String> HANDED_ON = Words.set("chalk inquirer yargs commander axios");

  @Override
  public void declare(Node node, BiConsumer<String, Binding> names) {
    switch (node.type()) {
      case "import_statement" -> declareImports(node, names);
      case "function_declaration",
          "generator_function_declaration",
          "class_declaration",
          "abstract_class_declaration" ->
          names.accept(node.textOf("name"), new Binding.Value(node));
      case "method_definition" -> names.accept("." + node.textOf("name"), new Binding.Value(node));
      case "public_field_definition", "field_definition" ->
          node.field("value")
              .ifPresent(
                  value ->
                      names.accept(
                          "." + node.textOf("name") + node.textOf("property"),
                          new Binding.Value(value)));
      case "variable_declarator", "assignment_expression" ->
          ScriptNodes.target(node)
              .ifPresent(
                  target -> bind(target, node.field("value").or(() -> node.field("right")), names));
      default -> declareLocal(node, names);
    }
  }

  private static void declareLocal(Node node, BiConsumer<String, Binding> names) {
    Node parent = node.parent().orElse(node);
    if (node.is("formal_parameters")
        || (node.isField("parameter") && parent.is("arrow_function"))) {
      List<Node> parameters = node.is("identifier") ? List.of(node) : node.children();
      for (int i = 0; i < parameters.size(); i++) {
        declareParameter(parameters.get(i), parent, i, names);
      }
    } else if (node.isField("parameter") && parent.is("catch_clause")) {
      names.accept(node.text(), new Binding.Caught());
    } else if (node.isField("left") && parent.is("for_in_statement")) {
      bind(node, Optional.empty(), names);
    }
  }

  private static void declareParameter(
      Node parameter, Node function, int index, BiConsumer<String, Binding> names) {
    Node pattern = parameter.field("pattern").or(() -> parameter.field("left")).orElse(parameter);
    if (!pattern.is("identifier")) {
      bind(pattern, Optional.empty(), names);
    } else if (handlesErrors(function)) {
      names.accept(pattern.text(), new Binding.Caught());
    } else {
      names.accept(pattern.text(), new Binding.Parameter(function, index, parameter.field("type")));
    }
  }

  private static boolean handlesErrors(Node function) {
    Node arguments = ScriptNodes.holder(function);
    if (!arguments.is("arguments")) {
      return false;
    }
    String method =
        ScriptNodes.holder(arguments).field("function").map(ScriptNodes::lastName).orElse("");
    return method.equals("catch")
        || (method.matches("on|once")
            && arguments
                .first()
                .filter(ScriptNodes::isString)
                .map(ScriptNodes::unquote)
                .filter(event -> event.matches("error|uncaughtException|unhandledRejection"))
                .isPresent());
  }

  private static void bind(Node target, Optional<Node> value, BiConsumer<String, Binding> names) {
    if (target.is("object_pattern", "array_pattern")) {
      for (Node part : target.children()) {
        Node entry = part.field("left").orElse(part);
        Node local = entry.field("value").map(it -> it.field("left").orElse(it)).orElse(entry);
        if (ScriptNodes.isName(local)) {
          names.accept(
              local.text(),
              value.isPresent() && target.is("object_pattern")
                  ? new Binding.Member(value.get(), ScriptNodes.key(entry))
                  : new Binding.Unknown());
        } else {
          bind(local, Optional.empty(), names);
        }
      }
      return;
    }
    Binding binding = value.<Binding>map(Binding.Value::new).orElseGet(Binding.Unknown::new);
    (target.is("identifier") ? Optional.of(target.text()) : Script.ownField(target))
        .ifPresent(name -> names.accept(name, binding));
  }

  private void declareImports(Node statement, BiConsumer<String, Binding> names) {
    String module = loadedModule(statement).orElse(Script.UNKNOWN);
    for (Node node : statement.walk()) {
      if (node.is("import_specifier")) {
        names.accept(
            node.field("alias").map(Node::text).orElse(node.textOf("name")),
            new Binding.Import(
                module.startsWith(".") && HANDED_ON.contains(node.textOf("name"))
                    ? node.textOf("name")
                    : module + "." + node.textOf("name")));
      } else if (node.is("identifier") && !ScriptNodes.holder(node).is("import_specifier")) {
        names.accept(node.text(), new Binding.Import(module));
      }
    }
  }

  @Override
  public Optional<String> functionName(Node function) {
    Node holder = ScriptNodes.holder(function);
    Optional<Node> name = function.field("name");
    if (holder.is("pair", "public_field_definition", "field_definition")
        || ScriptNodes.isAssignment(holder)) {
      name =
          holder.first().flatMap(first -> ScriptNodes.target(holder).or(() -> Optional.of(first)));
    }
    return name.map(ScriptNodes::lastName).filter(text -> !text.isEmpty());
  }

  @Override
  public Optional<String> loadedModule(Node node) {
    Optional<Node> source = Optional.empty();
    if (node.is("import_statement")) {
      source = node.field("source").or(() -> node.first().flatMap(it -> it.field("source")));
    } else if (node.is("call_expression")
        && node.field("function")
            .filter(it -> it.is("import") || (it.is("identifier") && it.text().equals("require")))
            .isPresent()) {
      source = node.field("arguments").flatMap(Node::first);
    }
    return source
        .filter(ScriptNodes::isString)
        .map(ScriptNodes::unquote)
        .map(name -> canonical(name.replace("@commander-js/extra-typings", "commander")));
  }

  @Override
  public String globalPath(String name) {
    return name;
  }

  @Override
  public List<Node> bases(Node type) {
    return type.children().stream()
        .filter(child -> child.is("class_heritage"))
        .flatMap(heritage -> heritage.first().stream())
        .filter(base -> !base.is("implements_clause"))
        .map(base -> base.field("value").orElse(base))
        .toList();
  }

  @Override
  public String canonical(String path) {
    return NOISE.matcher(path).replaceAll("");
  }
}
