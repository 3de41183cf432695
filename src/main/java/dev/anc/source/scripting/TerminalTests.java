package dev.anc.source.scripting;

import dev.anc.source.syntax.Node;
import java.util.Optional;

/** Tests for a terminal in Python and JavaScript. */
final class TerminalTests {
  private TerminalTests() {}

  static boolean isTest(Node node, Script script) {
    if (ScriptNodes.isMember(node) || node.is("identifier")) {
      return node.is("identifier")
          ? script.path(node).endsWith(".isTTY")
          : ScriptNodes.lastName(node).matches("isTTY|is_terminal");
    }
    return script
        .call(node)
        .filter(
            call ->
                call.isNamed("isatty", "isTerminal")
                    || call.path().endsWith(".isatty")
                    || call.is("is-interactive"))
        .isPresent();
  }

  static boolean isOfStdin(Node test, Script script) {
    Optional<Node> descriptor = script.call(test).flatMap(call -> call.arg(0));
    return descriptor.filter(fd -> ScriptNodes.number(fd).orElse(-1) == 0).isPresent()
        || Script.mentions(test, "stdin")
        || Script.shallow(test).anyMatch(part -> script.path(part).contains(".stdin"));
  }
}
