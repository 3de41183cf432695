package dev.anc.source.java;

import com.github.javaparser.ast.expr.NameExpr;
import dev.anc.source.Call;

/** Calls of methods and constructors that may be the project's own. */
record OwnCalls(Unit unit) implements FactFinder {
  @Override
  public void call(JavaCall call) {
    boolean creates = call.name().equals(JavaCall.NEW);
    if ((creates || call.receiver() instanceof NameExpr) && isOfJdk(call.origin())) {
      return;
    }
    if (Terminals.isOnConsole(call)) {
      return;
    }
    String callee = creates ? Imports.simple(call.origin()) : call.name();
    unit.add(new Call(callee, call.scope().function(), call.scope().guards()));
  }

  private boolean isOfJdk(String type) {
    return type.equals("String") || type.equals("System") || unit.imports().isFrom(type, "java.");
  }
}
