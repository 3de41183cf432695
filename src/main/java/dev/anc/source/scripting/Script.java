package dev.anc.source.scripting;

import dev.anc.source.syntax.Memo;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A Python or JavaScript file, indexed once: its calls, and what its names stand for. */
public final class Script {
  /** The path of what is the project's own, or cannot be told. */
  public static final String UNKNOWN = "?";

  /** A longer chain of calls keeps the path of its start, so that paths take linear room. */
  private static final int MAX_PATH = 160;

  /** How many names a value is followed through. It also ends a cycle. */
  private static final int HOPS = 5;

  private final ScriptDialect dialect;
  private final List<Node> nodes;
  private final Scopes scopes;
  private final Map<Node, ScriptCall> calls = new LinkedHashMap<>();
  private final Memo<Node, String> paths = new Memo<>(UNKNOWN);
  private final Map<Node, String> functionNames = new HashMap<>();
  private final Map<Node, List<Node>> results = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public Script(Node root, ScriptDialect dialect) {
    this.dialect = dialect;
    this.nodes = root.walk().stream().filter(node -> !node.isComment()).toList();
    this.scopes = new Scopes(root, nodes, dialect);
    nodes.forEach(this::index);
    for (Node node : nodes) {
      callee(node).ifPresent(callee -> calls.put(node, newCall(node, callee)));
    }
  }

  private void index(Node node) {
    if (ScriptNodes.isName(node)) {
      names.add(node.text());
    } else if (ScriptNodes.isFunction(node)) {
      functionNames.put(node, dialect.functionName(node).orElse(functionName(node)));
      node.field("body")
          .filter(body -> !body.is("block", "statement_block"))
          .ifPresent(body -> addResult(node, body));
    } else if (ScriptNodes.isClass(node)) {
      functionNames.put(node, functionName(node));
    } else if (node.is("return_statement")) {
      node.first().ifPresent(result -> addResult(scopeAround(node), result));
    }
  }

  private void addResult(Node function, Node result) {
    results.computeIfAbsent(function, key -> new ArrayList<>()).add(ScriptNodes.bare(result));
  }

  private static Optional<Node> callee(Node node) {
    return node.is("call", "call_expression", "new_expression")
        ? node.field("function").or(() -> node.field("constructor")).map(ScriptNodes::bare)
        : Optional.empty();
  }

  private ScriptCall newCall(Node node, Node callee) {
    List<Node> args =
        node.field("arguments").stream()
            .flatMap(all -> ScriptNodes.isString(all) ? Stream.of(all) : all.children().stream())
            .filter(argument -> !argument.is("keyword_argument", "dictionary_splat"))
            .map(ScriptNodes::bare)
            .toList();
    return new ScriptCall(node, callee, ScriptNodes.lastName(callee), path(callee), args);
  }

  public ScriptDialect dialect() {
    return dialect;
  }

  /** All nodes, in the order of the text. */
  public List<Node> nodes() {
    return nodes;
  }

  public List<Node> nodes(String... types) {
    return nodes.stream().filter(node -> node.is(types)).toList();
  }

  public Collection<ScriptCall> calls() {
    return calls.values();
  }

  public Optional<ScriptCall> call(Node node) {
    return Optional.ofNullable(calls.get(ScriptNodes.bare(node)));
  }

  /** Whether code anywhere in the file has one of these identifiers. */
  public boolean hasName(String... any) {
    return Arrays.stream(any).anyMatch(names::contains);
  }

  /** The function or class around the node, or the root. */
  public Node scopeAround(Node node) {
    return scopes.around(node);
  }

  /** The name of the nearest named function around the node; empty at the top level. */
  public String functionName(Node node) {
    return functionNames.getOrDefault(scopeAround(node), "");
  }

  /** The expressions that a function returns. */
  public List<Node> results(Node function) {
    return results.getOrDefault(function, List.of());
  }

  /** What a call of one of this file's functions last returns. */
  public Optional<Node> result(Node call) {
    return callee(call)
        .map(callee -> results(value(callee)))
        .filter(all -> !all.isEmpty())
        .map(all -> all.get(all.size() - 1));
  }

  /** What a name, or a field of {@code self} or {@code this}, stands for. */
  public Optional<Binding> binding(Node node) {
    if (node.is("identifier", "type_identifier", "shorthand_property_identifier")) {
      return scopes.find(node.text(), node);
    }
    return ownField(node).flatMap(name -> scopes.find(name, node));
  }

  /** The name under which a field of {@code self} or {@code this} is bound. */
  public static Optional<String> ownField(Node node) {
    return Optional.of(node)
        .filter(ScriptNodes::isMember)
        .flatMap(member -> member.field("object"))
        .filter(owner -> ScriptNodes.isName(owner) && owner.text().matches("self|this"))
        .map(owner -> "." + ScriptNodes.lastName(node));
  }

  /** The expression with names replaced by their values. */
  public Node value(Node expression) {
    Node node = ScriptNodes.bare(expression);
    for (int hop = 0; hop < HOPS; hop++) {
      if (!(binding(node).orElse(null) instanceof Binding.Value bound)) {
        break;
      }
      node = ScriptNodes.bare(bound.node());
    }
    return node;
  }

  /**
   * Where a value comes from, with imports, aliases, variables and base classes resolved: {@code
   * requests.Session().get} for {@code s.get} after {@code s = requests.Session()}.
   */
  public String path(Node expression) {
    return paths.get(ScriptNodes.bare(expression), node -> dialect.canonical(derivePath(node)));
  }

  private String derivePath(Node node) {
    Optional<String> known = binding(node).map(this::path).or(() -> dialect.loadedModule(node));
    if (known.isPresent()) {
      return known.get();
    }
    if (node.is("identifier", "type_identifier")) {
      return dialect.globalPath(node.text());
    }
    if (ScriptNodes.isMember(node)) {
      return extend(node.field("object"), "." + ScriptNodes.lastName(node));
    }
    if (node.is("generic_type")) {
      return extend(node.field("name"), "");
    }
    if (ScriptNodes.isClass(node)) {
      return dialect.bases(node).stream().findFirst().map(this::path).orElse(UNKNOWN);
    }
    return result(node).map(this::path).orElseGet(() -> extend(callee(node), "()"));
  }

  private String path(Binding binding) {
    if (binding instanceof Binding.Import imported) {
      return imported.path();
    }
    if (binding instanceof Binding.Member member) {
      return extend(Optional.of(member.of()), "." + member.name());
    }
    if (binding instanceof Binding.Parameter parameter) {
      return extend(parameter.type(), "()");
    }
    return binding instanceof Binding.Value value ? path(value.node()) : UNKNOWN;
  }

  private String extend(Optional<Node> start, String more) {
    return start
        .map(this::path)
        .map(path -> path.length() > MAX_PATH ? path : path + more)
        .orElse(UNKNOWN);
  }

  /** The text of a string literal, or of a name for one. */
  public Optional<String> string(Node expression) {
    return Optional.of(value(expression)).filter(ScriptNodes::isString).map(ScriptNodes::unquote);
  }

  public Optional<String> string(ScriptCall call, int index) {
    return call.arg(index).flatMap(this::string);
  }

  /** That text, or empty. */
  public String text(Optional<Node> expression) {
    return expression.flatMap(this::string).orElse("");
  }

  /** All string literals in the expression, or in the value that it names. */
  public List<String> strings(Node expression) {
    return shallow(value(expression))
        .filter(node -> node.is("string", "template_string"))
        .map(ScriptNodes::unquote)
        .toList();
  }

  /** The strings of a list that is written out, or the keys of such a table. */
  public List<String> members(Node expression) {
    Node node = value(expression);
    Node set = call(node).flatMap(wrap -> wrap.arg(0)).map(this::value).orElse(node);
    if (set.is("dictionary", "object")) {
      return set.children().stream().map(ScriptNodes::key).toList();
    }
    return ScriptNodes.isList(set)
        ? set.children().stream().flatMap(member -> string(member).stream()).toList()
        : List.of();
  }

  /** The value under a key of an object literal, or of a name for one. */
  public Optional<Node> property(Optional<Node> object, String key) {
    return object
        .map(this::value)
        .filter(node -> node.is("object", "dictionary"))
        .flatMap(node -> ScriptNodes.entry(node, key));
  }

  /** Whether an identifier in the expression has one of the words. */
  public static boolean mentions(Node expression, String... words) {
    List<String> wanted = List.of(words);
    return shallow(expression)
        .filter(ScriptNodes::isName)
        .anyMatch(name -> !Collections.disjoint(Words.of(name.text()), wanted));
  }

  /** The nodes nearest to the top of an expression. The bound keeps nested code linear. */
  public static Stream<Node> shallow(Node expression) {
    int limit = 200;
    List<Node> found = new ArrayList<>(List.of(expression));
    for (int i = 0; i < found.size() && found.size() < limit; i++) {
      found.get(i).tokens().stream()
          .filter(child -> !child.isComment())
          .filter(child -> ScriptNodes.isName(child) || !child.tokens().isEmpty())
          .limit(limit)
          .forEach(found::add);
    }
    return found.stream();
  }
}
