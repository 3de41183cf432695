package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import dev.anc.source.Fact;

/** Tests of whether a stream is a terminal. */
record TerminalTests(Unit unit) implements FactFinder {
  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof BinaryExpr binary && Terminals.comparesConsole(binary, scope, unit)) {
      unit.add(new Fact.TerminalTest(unit.site(node, scope), true));
    }
  }

  @Override
  public void call(JavaCall call) {
    boolean ofStdin = Terminals.testsStdin(call) || wrapsConsole(call);
    if (ofStdin || call.name().equals("isatty")) {
      unit.add(new Fact.TerminalTest(call.site(), ofStdin));
    }
  }

  private boolean wrapsConsole(JavaCall call) {
    return (call.name().equals("ofNullable") || call.name().equals("isNull"))
        && call.arguments().stream().anyMatch(v -> Terminals.isConsole(v, call.scope(), unit));
  }
}
