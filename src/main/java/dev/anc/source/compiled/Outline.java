package dev.anc.source.compiled;

import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Rust or Go file, indexed once: its functions, calls, method chains and named values. */
public final class Outline {
  /** How many names a value is followed through. It also ends a cycle. */
  private static final int HOPS = 4;

  private final Dialect dialect;
  private final List<Node> nodes = new ArrayList<>();
  private final List<CompiledCall> calls = new ArrayList<>();
  private final Map<Node, Node> functionOf = new HashMap<>();
  private final Map<String, Node> functions = new HashMap<>();
  private final Map<Node, CompiledCall> callAt = new HashMap<>();
  private final Map<Node, CompiledCall> callOn = new HashMap<>();
  private final Map<Node, Node> roots = new HashMap<>();
  private final Map<Variable, TreeMap<Integer, Node>> values = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private record Variable(Optional<Node> function, String name) {}

  public Outline(Node root, Dialect dialect) {
    this.dialect = dialect;
    index(root, null);
  }

  private void index(Node node, @Nullable Node outer) {
    if (dialect.isLeftOut(node)) {
      return;
    }
    Node function = isFunction(node) ? node : outer;
    nodes.add(node);
    if (isFunction(node)) {
      functions.putIfAbsent(node.textOf("name"), node);
    }
    if (function != null) {
      functionOf.put(node, function);
    }
    if (isName(node)) {
      names.add(node.text());
    }
    for (CompiledCall call : dialect.invocations(node)) {
      calls.add(call);
      callAt.put(call.node(), call);
      call.receiver().ifPresent(receiver -> callOn.put(bare(receiver), call));
    }
    dialect
        .bindings(node)
        .forEach(
            (name, value) ->
                values
                    .computeIfAbsent(
                        new Variable(Optional.ofNullable(function), name), key -> new TreeMap<>())
                    .put(value.start() + value.length(), value));
    for (Node child : node.children()) {
      index(child, function);
    }
  }

  static boolean isFunction(Node node) {
    return node.is("function_item", "function_declaration", "method_declaration");
  }

  Dialect dialect() {
    return dialect;
  }

  /** The program's nodes, in the order of the text. */
  public List<Node> nodes() {
    return nodes;
  }

  public List<Node> nodes(String... types) {
    return nodes.stream().filter(node -> node.is(types)).toList();
  }

  public List<CompiledCall> calls() {
    return calls;
  }

  public Optional<CompiledCall> call(Node node) {
    return Optional.ofNullable(callAt.get(bare(node)));
  }

  /** Whether code anywhere in the file has one of these identifiers. */
  public boolean hasName(String... any) {
    return Arrays.stream(any).anyMatch(names::contains);
  }

  public Optional<Node> function(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  public Optional<Node> functionAround(Node node) {
    return Optional.ofNullable(functionOf.get(node));
  }

  /** The name of the function around the node; empty at the top level. */
  public String functionName(Node node) {
    return functionAround(node).map(function -> function.textOf("name")).orElse("");
  }

  /** What a function's last statement gives back. */
  public static Optional<Node> result(Node function) {
    return function
        .field("body")
        .flatMap(Node::last)
        .map(Outline::bare)
        .flatMap(
            last ->
                last.is("return_statement", "return_expression") ? last.first() : Optional.of(last))
        .map(Outline::bare);
  }

  /** The start of a method chain: {@code a} in {@code a.b().c()}. */
  public Node root(Node expression) {
    Node node = bare(expression);
    Node root = roots.get(node);
    if (root == null) {
      root = call(node).flatMap(CompiledCall::receiver).map(this::root).orElse(node);
      roots.put(node, root);
    }
    return root;
  }

  /** The start of a method chain, also where the chain goes through variables. */
  public Node origin(Node expression) {
    Node node = root(expression);
    for (int hop = 0; hop < HOPS; hop++) {
      node = bound(node).map(this::root).orElse(node);
    }
    return node;
  }

  /** The methods that are called one after the other on the node. */
  public List<CompiledCall> chain(Node start) {
    List<CompiledCall> chain = new ArrayList<>();
    for (CompiledCall next = callOn.get(start); next != null; next = callOn.get(next.node())) {
      chain.add(next);
    }
    return chain;
  }

  /** Whether the function around this identifier gives it a value. */
  public boolean isLocal(Node name) {
    return functionOf.containsKey(name)
        && values.containsKey(new Variable(functionAround(name), name.text()));
  }

  /** The value that an identifier was last given in its function, or has in the file. */
  public Optional<Node> bound(Node name) {
    if (!name.is("identifier")) {
      return Optional.empty();
    }
    return Optional.ofNullable(values.get(new Variable(functionAround(name), name.text())))
        .map(given -> given.floorEntry(name.start()))
        .or(
            () ->
                Optional.ofNullable(values.get(new Variable(Optional.empty(), name.text())))
                    .map(TreeMap::firstEntry))
        .map(entry -> bare(entry.getValue()));
  }

  /** The expression with names replaced by their values. */
  public Node value(Node expression) {
    Node node = bare(expression);
    for (int hop = 0; hop < HOPS; hop++) {
      node = bound(node).orElse(node);
    }
    return node;
  }

  /** The text of a string literal, or of a name for one. */
  public Optional<String> string(Node expression) {
    return Optional.of(value(expression)).filter(Outline::isString).map(Outline::unquote);
  }

  public Optional<String> string(CompiledCall call, int index) {
    return call.arg(index).flatMap(this::string);
  }

  /** All string literals in the expression, or in the value that it names. */
  public List<String> strings(Node expression) {
    return value(expression).walk().stream()
        .filter(Outline::isString)
        .map(Outline::unquote)
        .toList();
  }

  /** Whether an identifier in the expression, or in a value that it names, has one of the words. */
  public boolean mentions(Node expression, String... words) {
    List<String> wanted = List.of(words);
    return expression.walk().stream()
        .filter(Outline::isName)
        .flatMap(name -> Stream.concat(Stream.of(name), value(name).walk().stream()))
        .filter(Outline::isName)
        .anyMatch(name -> !Collections.disjoint(Words.of(name.text()), wanted));
  }

  /** The expression without parentheses, address operators, {@code ?} and the like. */
  public static Node bare(Node expression) {
    Node node = expression;
    while (isWrapper(node) && !node.children().isEmpty()) {
      node =
          node.is("reference_expression")
              ? node.field("value").orElseThrow()
              : node.children().get(0);
    }
    return node;
  }

  /** What the expression is a part of, such wrappers aside. */
  public static Node holder(Node expression) {
    return expression.ancestors().filter(node -> !isWrapper(node)).findFirst().orElse(expression);
  }

  private static boolean isWrapper(Node node) {
    return node.is(
            "parenthesized_expression",
            "try_expression",
            "await_expression",
            "expression_statement",
            "literal_element")
        || (node.is("reference_expression") && node.field("value").isPresent())
        || (node.is("expression_list") && node.children().size() == 1)
        || (node.is("unary_expression") && node.tokens().get(0).is("&", "*"));
  }

  public static boolean isName(Node node) {
    return node.is("identifier", "field_identifier", "type_identifier");
  }

  public static boolean isString(Node node) {
    return node.is(
        "string_literal", "raw_string_literal", "interpreted_string_literal", "char_literal");
  }

  /** A literal's text between its quotes, with escapes as written. */
  public static String unquote(Node literal) {
    String text = literal.text();
    int open = 0;
    while (open < text.length() && "\"'`".indexOf(text.charAt(open)) < 0) {
      open++;
    }
    int close = open < text.length() ? text.lastIndexOf(text.charAt(open)) : open;
    return close > open ? text.substring(open + 1, close) : "";
  }
}
