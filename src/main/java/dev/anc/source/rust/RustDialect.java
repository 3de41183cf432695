package dev.anc.source.rust;

import dev.anc.source.compiled.CompiledCall;
import dev.anc.source.compiled.Dialect;
import dev.anc.source.compiled.Outline;
import dev.anc.source.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Rust's calls and bindings, also those that are mere tokens inside a macro. */
final class RustDialect implements Dialect {
  private final Uses uses;
  private final Set<Node> tests;
  private final boolean hasTerminalTrait;

  RustDialect(Uses uses, Set<Node> tests) {
    this.uses = uses;
    this.tests = tests;
    this.hasTerminalTrait =
        uses.has("std::io::IsTerminal", "is_terminal", "crossterm::tty", "console");
  }

  @Override
  public boolean isLeftOut(Node node) {
    return tests.contains(node)
        || node.is("attribute_item", "inner_attribute_item", "token_tree_pattern");
  }

  @Override
  public List<CompiledCall> invocations(Node node) {
    return switch (node.type()) {
      case "call_expression" ->
          node.field("function").map(callee -> call(node, callee)).stream().toList();
      case "macro_invocation" ->
          node
              .last()
              .map(tree -> path(node, node, node.textOf("macro"), "!", arguments(tree)))
              .stream()
              .toList();
      case "token_tree", "token_repetition" ->
          amongTokens(node.tokens().stream().filter(token -> !token.isComment()).toList());
      default -> List.of();
    };
  }

  private CompiledCall call(Node node, Node function) {
    Node callee =
        function.is("generic_function") ? function.field("function").orElse(function) : function;
    List<Node> args = node.field("arguments").map(Node::children).orElse(List.of());
    if (callee.is("field_expression")) {
      Node name = callee.field("field").orElse(callee);
      return new CompiledCall(node, name, name.text(), List.of(), callee.field("value"), args);
    }
    return path(
        node,
        node,
        callee.is("identifier", "scoped_identifier") ? Uses.written(callee) : "",
        "",
        args);
  }

  private CompiledCall path(Node node, Node at, String path, String suffix, List<Node> args) {
    List<String> paths = uses.resolve(path).stream().map(full -> full + suffix).toList();
    return new CompiledCall(node, at, Uses.simpleName(paths.get(0)), paths, Optional.empty(), args);
  }

  /** Each name before parentheses is a call; the parentheses stand for it in a chain. */
  private List<CompiledCall> amongTokens(List<Node> tokens) {
    List<CompiledCall> calls = new ArrayList<>();
    for (int i = 2; i < tokens.size(); i++) {
      Node tree = tokens.get(i);
      boolean isMacro = tokens.get(i - 1).is("!");
      int last = isMacro ? i - 2 : i - 1;
      if (!tree.is("token_tree")
          || !tokens.get(last).is("identifier")
          || !(isMacro || tree.tokens().get(0).is("("))) {
        continue;
      }
      int first = last;
      while (first > 2
          && tokens.get(first - 1).is("::")
          && tokens.get(first - 2).is("identifier")) {
        first -= 2;
      }
      String name =
          tokens.subList(first, last + 1).stream().map(Node::text).collect(Collectors.joining());
      if (first > 1 && tokens.get(first - 1).is(".")) {
        calls.add(
            new CompiledCall(
                tree,
                tokens.get(last),
                name,
                List.of(),
                Optional.of(tokens.get(first - 2)),
                arguments(tree)));
      } else if (first == 0 || !tokens.get(first - 1).is("fn")) {
        calls.add(path(tree, tokens.get(first), name, isMacro ? "!" : "", arguments(tree)));
      }
    }
    return calls;
  }

  /** The first token of each argument has to stand for it. */
  private static List<Node> arguments(Node tree) {
    return Attributes.parts(tree).stream().map(part -> part.get(0)).toList();
  }

  @Override
  public Map<String, Node> bindings(Node node) {
    if (!node.is("let_declaration", "const_item", "static_item")) {
      return Map.of();
    }
    String name = node.textOf(node.is("let_declaration") ? "pattern" : "name");
    return node.field("value").map(value -> Map.of(name, value)).orElse(Map.of());
  }

  @Override
  public boolean diverges(CompiledCall call) {
    return call.isNamed("bail!", "panic!", "unreachable!", "exit", "abort", "Err");
  }

  @Override
  public Optional<Boolean> valueOnTerminal(Node node, Outline outline) {
    if (!node.is("call_expression", "token_tree")) {
      return Optional.empty();
    }
    return outline
        .call(node)
        .filter(call -> testsTerminal(call, outline))
        .map(call -> !call.isNamed("isnt"));
  }

  private boolean testsTerminal(CompiledCall call, Outline outline) {
    return call.is(
            "atty::is", "atty::isnt", "console::user_attended", "console::user_attended_stderr")
        || call.isNamed("isatty")
        || (call.isNamed("is_terminal", "is_tty", "is_term", "is_attended")
            && (hasTerminalTrait || outline.mentions(call.node(), "stdin", "stdout", "stderr")));
  }
}
