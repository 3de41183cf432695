package dev.anc.source.compiled;

import dev.anc.source.Guard;
import dev.anc.source.syntax.GuardMap;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The guards that each node of a Rust or Go file stands behind. */
final class BranchGuards extends GuardMap {
  private static final Pattern STDIN_TERMINAL_NAME =
      Pattern.compile(
          "(?!.*\\b(?:not?|non)\\b)(?=.*\\b(?:stdin|input)\\b).*\\b(?:a?tty|isatty|terminal)\\b.*");

  private final Outline outline;

  BranchGuards(Node root, Outline outline) {
    this.outline = outline;
    visit(root, Set.of());
  }

  @Override
  protected boolean startsAfresh(Node node) {
    return Outline.isFunction(node);
  }

  @Override
  protected Set<Guard> entering(Node parent, Node child) {
    if (isIf(parent) && (child.isField("consequence") || child.isField("alternative"))) {
      return when(parent.field("condition"), child.isField("consequence"));
    }
    if (isLogical(parent) && child.isField("right")) {
      return when(parent.field("left"), parent.textOf("operator").equals("&&"));
    }
    if (parent.is("match_arm") && child.isField("value")) {
      Optional<Node> pattern = parent.field("pattern");
      Optional<Node> subject =
          parent.parent().flatMap(Node::parent).flatMap(match -> match.field("value"));
      return union(
          when(pattern.flatMap(arm -> arm.field("condition")), true),
          matching(subject, parent.textOf("pattern")));
    }
    return parent.is("expression_case") && !child.isField("value")
        ? when(parent.field("value"), true)
        : Set.of();
  }

  /** A setting that is matched against other values than true and false has a say in each arm. */
  private Set<Guard> matching(Optional<Node> subject, String pattern) {
    if (pattern.equals("true") || pattern.equals("false")) {
      return when(subject, pattern.equals("true"));
    }
    return union(when(subject, false), without(when(subject, true), Guard.STDIN_TERMINAL));
  }

  @Override
  protected Set<Guard> behind(Node statement) {
    Node node = statement.is("expression_statement") ? Outline.bare(statement) : statement;
    if (node.is("expression_case")) {
      return when(node.field("value"), false);
    }
    if (isIf(node)) {
      return isElseIf(node) ? Set.of() : behindIf(node);
    }
    return outline
        .call(node)
        .filter(call -> call.isNamed("ensure!", "assert!"))
        .filter(call -> call.arg(0).filter(first -> !first.is("!")).isPresent())
        .map(
            call ->
                outline.mentions(call.node(), "stdin")
                        && outline.mentions(call.node(), "terminal", "atty")
                    ? Set.of(Guard.STDIN_TERMINAL)
                    : named(call.node()))
        .orElse(Set.of());
  }

  private Set<Guard> behindIf(Node first) {
    Optional<Node> otherwise = first.field("alternative");
    if (first
        .field("consequence")
        .filter(block -> leaves(block) || refusesMissingInput(block))
        .isEmpty()) {
      return otherwise.filter(this::leaves).isPresent()
          ? when(first.field("condition"), true)
          : Set.of();
    }
    Optional<Node> next =
        otherwise
            .flatMap(other -> other.is("else_clause") ? other.last() : Optional.of(other))
            .filter(BranchGuards::isIf);
    return union(when(first.field("condition"), false), next.map(this::behindIf).orElse(Set.of()));
  }

  /** In a mode without questions, a program fails early if it would have had to ask. */
  private boolean refusesMissingInput(Node block) {
    return block
        .last()
        .map(Outline::bare)
        .filter(BranchGuards::isIf)
        .filter(test -> test.field("consequence").filter(this::leaves).isPresent())
        .flatMap(test -> test.field("condition"))
        .filter(
            condition ->
                outline.mentions(condition, "missing", "none", "empty")
                    || condition.textOf("right").equals("\"\""))
        .isPresent();
  }

  private boolean leaves(Node statement) {
    Node node = Outline.bare(statement);
    if (node.is("block", "else_clause")) {
      return node.last().filter(this::leaves).isPresent();
    }
    return node.type().matches("(?:return|break|continue)_\\w+")
        || outline.call(node).filter(outline.dialect()::diverges).isPresent();
  }

  @Override
  protected Set<Guard> derive(Node written, boolean value) {
    Node condition = Outline.bare(written);
    if (condition.is("unary_expression") && condition.tokens().get(0).is("!")) {
      return when(condition.last(), !value);
    }
    if (isLogical(condition)) {
      return combined(condition, condition.textOf("operator").equals("&&"), value);
    }
    Optional<Boolean> onTerminal = outline.dialect().valueOnTerminal(condition, outline);
    if (onTerminal.isPresent()) {
      return onTerminal.get() == value && isAboutStdin(condition, outline)
          ? Set.of(Guard.STDIN_TERMINAL)
          : Set.of();
    }
    Optional<CompiledCall> call = outline.call(condition);
    Optional<Node> definition =
        outline
            .bound(condition)
            .or(() -> call.flatMap(made -> outline.function(made.name())).flatMap(Outline::result));
    String name =
        call.map(CompiledCall::name)
            .orElseGet(
                () -> Outline.isName(condition) ? condition.text() : condition.textOf("field"));
    if (value && STDIN_TERMINAL_NAME.matcher(Words.kebab(name)).matches()) {
      return Set.of(Guard.STDIN_TERMINAL);
    }
    return union(holding(named(condition), condition, value), when(definition, value));
  }

  static boolean isAboutStdin(Node test, Outline outline) {
    return outline.mentions(test, "stdin", "in")
        || outline
            .call(test)
            .flatMap(call -> call.arg(0))
            .filter(fd -> fd.text().equals("0"))
            .isPresent();
  }

  /** The guards that the names in a condition stand for. The answer to a question is none. */
  private Set<Guard> named(Node condition) {
    Set<Guard> found = EnumSet.noneOf(Guard.class);
    if (isIf(condition)
        || condition.is("match_expression", "block", "func_literal", "closure_expression")) {
      return found;
    }
    Optional<CompiledCall> call = outline.call(condition);
    if (call.filter(
            made -> Words.kebab(made.name()).matches("(?:ask|prompt|confirm|interact)(?:-.*)?"))
        .isPresent()) {
      return found;
    }
    if (Outline.isName(condition)) {
      Guard.ofName(condition.text()).ifPresent(found::add);
    }
    call.flatMap(made -> outline.string(made, 0))
        .filter(key -> !key.contains(" "))
        .flatMap(Guard::ofName)
        .ifPresent(found::add);
    condition.children().forEach(child -> found.addAll(named(child)));
    return found;
  }

  private static boolean isIf(Node node) {
    return node.is("if_expression", "if_statement");
  }

  private static boolean isLogical(Node node) {
    return node.is("binary_expression")
        && node.field("operator").filter(operator -> operator.is("&&", "||")).isPresent();
  }
}
