package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** The shapes that the grammars of Python, JavaScript and TypeScript have in common. */
public final class ScriptNodes {
  private static final Set<String> WRAPPERS =
      Words.set(
          "parenthesized_expression expression_statement await await_expression as_expression"
              + " satisfies_expression non_null_expression type type_annotation");
  private static final Set<String> FUNCTIONS =
      Words.set(
          "function_definition lambda function_declaration function_expression arrow_function"
              + " method_definition generator_function generator_function_declaration");
  private static final Set<String> CLASSES =
      Words.set("class_definition class_declaration abstract_class_declaration class");
  private static final Set<String> NAMES =
      Words.set(
          "identifier property_identifier private_property_identifier type_identifier"
              + " shorthand_property_identifier shorthand_property_identifier_pattern this");

  private ScriptNodes() {}

  /** The expression without parentheses, {@code await} and casts. */
  public static Node bare(Node expression) {
    Node node = expression;
    while (WRAPPERS.contains(node.type()) && !node.children().isEmpty()) {
      node = node.children().get(0);
    }
    return node;
  }

  /** What the expression is a part of, such wrappers aside. */
  public static Node holder(Node expression) {
    return expression
        .ancestors()
        .filter(node -> !WRAPPERS.contains(node.type()))
        .findFirst()
        .orElse(expression);
  }

  static boolean isWrapper(Node node) {
    return WRAPPERS.contains(node.type());
  }

  public static boolean isFunction(Node node) {
    return FUNCTIONS.contains(node.type());
  }

  public static boolean isClass(Node node) {
    return CLASSES.contains(node.type());
  }

  public static boolean isName(Node node) {
    return NAMES.contains(node.type());
  }

  public static boolean isMember(Node node) {
    return node.is("attribute", "member_expression");
  }

  public static boolean isString(Node node) {
    return node.is("string", "template_string", "concatenated_string");
  }

  public static boolean isList(Node node) {
    return node.is("list", "tuple", "set", "array");
  }

  public static boolean isAssignment(Node node) {
    return node.is("assignment", "assignment_expression", "variable_declarator");
  }

  /** What an assignment or declaration gives a value. */
  public static Optional<Node> target(Node assignment) {
    return assignment.field("left").or(() -> assignment.field("name"));
  }

  /** The node of {@code b} in {@code a.b}, or the node itself. */
  public static Node tail(Node node) {
    return isMember(node) ? node.last().orElse(node) : node;
  }

  /** The {@code b} of {@code b} or {@code a.b}; else empty. */
  public static String lastName(Node node) {
    Node tail = tail(bare(node));
    return isName(tail) ? tail.text() : "";
  }

  /** The operator of a unary, binary or comparing expression, such as {@code not in}. */
  public static String operator(Node node) {
    if (node.is("not_operator")) {
      return "!";
    }
    return node.field("operator").or(() -> node.field("operators")).map(Node::type).orElse("");
  }

  /** A literal's text between its quotes, with escapes and placeholders as written. */
  public static String unquote(Node literal) {
    if (literal.is("concatenated_string")) {
      return literal.children().stream().map(ScriptNodes::unquote).collect(Collectors.joining());
    }
    List<Node> tokens = literal.tokens();
    if (tokens.size() < 2) {
      return "";
    }
    int close = tokens.get(tokens.size() - 1).start() - literal.start();
    return literal.text().substring(tokens.get(0).length(), close);
  }

  /** The key of an entry in an object or a dictionary, or of a keyword argument. */
  public static String key(Node entry) {
    Node key = entry.field("key").or(() -> entry.field("name")).orElse(entry);
    return isString(key) ? unquote(key) : lastName(key);
  }

  /** The value under a key in an object, a dictionary or a list of keyword arguments. */
  public static Optional<Node> entry(Node entries, String key) {
    return entries.children().stream()
        .filter(
            entry ->
                entry.is(
                    "pair",
                    "keyword_argument",
                    "method_definition",
                    "shorthand_property_identifier"))
        .filter(entry -> key(entry).equals(key))
        .findFirst()
        .map(entry -> entry.field("value").orElse(entry));
  }

  /** The value of a whole number that is written out. */
  public static OptionalInt number(Node expression) {
    Node node = bare(expression);
    return node.length() < 10 && node.text().matches("-?\\d+")
        ? OptionalInt.of(Integer.parseInt(node.text()))
        : OptionalInt.empty();
  }
}
