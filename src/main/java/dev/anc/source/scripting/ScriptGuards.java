package dev.anc.source.scripting;

import dev.anc.source.Guard;
import dev.anc.source.syntax.GuardMap;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The guards that each node of a Python or JavaScript file stands behind. */
final class ScriptGuards extends GuardMap {
  private static final Pattern TERMINAL_NAME =
      Pattern.compile(
          "(?!.*\\b(?:not?|non|stdout|stderr|output)\\b)(?:.*\\b(?:a?tty|isatty|istty)\\b.*|.*\\bstdin\\b.*\\bterminal)");
  private static final Pattern ASKING_OPTION =
      Pattern.compile("^(?:-\\w, )?--(?:no-)?((?:confirm|prompt)-[a-z-]+)");
  private static final Pattern ASKS =
      Pattern.compile("(?:ask|prompt|confirm|input|question)(?:-.*)?");

  private final Script script;

  /**
   * Options such as {@code --confirm-delete}. Undeclared, such a name may as well hold an answer.
   */
  private final Set<String> askingOptions;

  ScriptGuards(Script script) {
    this.script = script;
    this.askingOptions =
        script.nodes("string").stream()
            .map(ScriptNodes::unquote)
            .flatMap(text -> ASKING_OPTION.matcher(text).results().limit(1))
            .map(option -> option.group(1))
            .collect(Collectors.toUnmodifiableSet());
    visit(script.nodes().get(0), Set.of());
  }

  /** A function inside a branch exists only where the branch is taken, so it keeps the guards. */
  @Override
  protected boolean startsAfresh(Node node) {
    return false;
  }

  @Override
  protected Set<Guard> entering(Node parent, Node child) {
    if (parent.is("if_statement", "elif_clause", "ternary_expression")
        && (child.isField("consequence") || child.isField("alternative"))) {
      return when(parent.field("condition"), child.isField("consequence"));
    }
    if (parent.is("while_statement") && child.isField("body")) {
      return when(parent.field("condition"), true);
    }
    if (parent.is("conditional_expression") && parent.children().size() == 3) {
      int place = parent.children().indexOf(child);
      return place == 1 ? Set.of() : when(Optional.of(parent.children().get(1)), place == 0);
    }
    return child.isField("right") && isLogical(parent)
        ? when(parent.field("left"), isAnd(parent))
        : Set.of();
  }

  @Override
  protected Set<Guard> behind(Node node) {
    if (node.is("elif_clause")) {
      return when(node.field("condition"), false);
    }
    if (node.is("assert_statement")) {
      return when(node.first(), true);
    }
    return node.is("if_statement") && !isElseIf(node) ? behindIf(node) : Set.of();
  }

  private Set<Guard> behindIf(Node first) {
    Optional<Node> otherwise = first.field("alternative").filter(other -> other.is("else_clause"));
    if (first.field("consequence").filter(this::leaves).isEmpty()) {
      return otherwise.filter(this::leaves).isPresent()
          ? when(first.field("condition"), true)
          : Set.of();
    }
    Set<Guard> held = when(first.field("condition"), false);
    for (Node branch : first.children()) {
      if (branch.is("elif_clause")) {
        if (!leaves(branch)) {
          break;
        }
        held = union(held, behind(branch));
      }
    }
    Optional<Node> next = otherwise.flatMap(Node::last).filter(last -> last.is("if_statement"));
    return union(held, next.map(this::behindIf).orElse(Set.of()));
  }

  private boolean leaves(Node statement) {
    if (statement.is("block", "statement_block", "else_clause", "elif_clause")) {
      return statement.last().filter(this::leaves).isPresent();
    }
    return statement.type().matches("(?:return|break|continue|raise|throw)_statement")
        || script
            .call(statement)
            .filter(
                call ->
                    Words.kebab(call.name()).matches("(?:.*-)?(?:exit|quit|die|fatal|abort|fail)")
                        || (call.isNamed("error")
                            && Script.mentions(call.callee(), "parser", "program", "command")))
            .isPresent();
  }

  @Override
  protected Set<Guard> derive(Node written, boolean value) {
    Node condition = ScriptNodes.bare(written);
    String operator = ScriptNodes.operator(condition);
    if (operator.equals("!")) {
      return when(condition.last(), !value);
    }
    if (isLogical(condition)) {
      return combined(condition, isAnd(condition), value);
    }
    Optional<Node> constant = condition.last().filter(last -> last.is("true", "false"));
    if (constant.isPresent() && operator.matches("[=!]==?|is(?: not)?")) {
      boolean same = operator.matches("=+|is") == constant.get().is("true");
      return when(condition.first(), same == value);
    }
    Optional<ScriptCall> call = script.call(condition);
    if (call.filter(made -> made.is("bool", "Boolean")).isPresent()) {
      return when(call.get().arg(0), value);
    }
    if (TerminalTests.isTest(condition, script)) {
      return value && TerminalTests.isOfStdin(condition, script)
          ? Set.of(Guard.STDIN_TERMINAL)
          : Set.of();
    }
    Node definition = script.result(condition).orElseGet(() -> script.value(condition));
    if (!definition.equals(condition)) {
      // A name such as `interactive` does not turn a test of stdout into a setting.
      Set<Guard> byName =
          TerminalTests.isTest(definition, script)
              ? Set.of()
              : holding(named(condition), condition, value);
      return union(byName, when(Optional.of(definition), value));
    }
    String name = call.map(ScriptCall::name).orElseGet(() -> ScriptNodes.lastName(condition));
    return value && TERMINAL_NAME.matcher(Words.kebab(name)).matches()
        ? Set.of(Guard.STDIN_TERMINAL)
        : holding(named(condition), condition, value);
  }

  /** The guards that the names in a condition stand for. The answer to a question is none. */
  private Set<Guard> named(Node condition) {
    List<Node> parts = Script.shallow(condition).toList();
    if (parts.stream().anyMatch(this::isAnswer)) {
      return Set.of();
    }
    return parts.stream()
        .map(ScriptGuards::nameOf)
        .filter(name -> name.length() < 60 && !name.contains(" "))
        .flatMap(
            name ->
                askingOptions.contains(Words.kebab(name))
                    ? Stream.of(Guard.PROMPT_OPTION)
                    : Guard.ofName(name).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** A string may be the key of a setting; "yes" is an answer or a value. */
  private static String nameOf(Node node) {
    if (ScriptNodes.isString(node)) {
      return ScriptNodes.unquote(node).replaceFirst("(?i)^yes$", "");
    }
    return ScriptNodes.isName(node) ? node.text() : "";
  }

  private boolean isAnswer(Node node) {
    return script
        .call(script.value(node))
        .filter(call -> ASKS.matcher(Words.kebab(call.name())).matches())
        .isPresent();
  }

  private static boolean isLogical(Node node) {
    return node.is("boolean_operator", "binary_expression")
        && Set.of("and", "or", "&&", "||", "??").contains(ScriptNodes.operator(node));
  }

  private static boolean isAnd(Node node) {
    return ScriptNodes.operator(node).matches("and|&&");
  }
}
