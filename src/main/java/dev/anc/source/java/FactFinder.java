package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;

/** Finds one family of facts in what a {@link Walk} shows it. */
interface FactFinder {
  /** False if the file cannot hold any of its facts, as it names no such library. */
  default boolean applies() {
    return true;
  }

  /** A method call, a constructor call or a method reference. */
  default void call(JavaCall call) {}

  default void string(LiteralStringValueExpr literal, Scope scope) {}

  /**
   * An import, a type, a member, a catch clause, a switch, an if, a return, a class literal or a
   * test for equality.
   */
  default void node(Node node, Scope scope) {}

  /** The whole file has been shown. */
  default void finish() {}
}
