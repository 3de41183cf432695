package dev.anc.source.java;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;

/** The ways in which Java code names the standard streams and tests for a terminal. */
final class Terminals {
  static final String SYSTEM = "java.lang.System";

  private Terminals() {}

  /** Whether an expression is {@code System.in}, {@code out} or {@code err}. */
  static boolean isStream(Expression expression, String stream, Scope scope, Unit unit) {
    String written = Types.dotted(expression);
    if (written.equals(stream)) {
      return scope.names().variable(stream) == null && unit.imports().hasStatic(SYSTEM, stream);
    }
    return written.endsWith("." + stream)
        && unit.imports().is(written.substring(0, written.lastIndexOf('.')), SYSTEM);
  }

  static boolean isConsole(Expression expression, Scope scope, Unit unit) {
    Expression current = expression;
    if (current instanceof EnclosedExpr enclosed && enclosed.getInner() instanceof AssignExpr set) {
      current = set.getValue();
    }
    Names.Variable variable = scope.names().variable(current);
    if (variable != null && !variable.type().isEmpty()) {
      return unit.imports().is(variable.type(), "java.io.Console");
    }
    Expression value = variable == null ? current : variable.value();
    JavaCall call = value == null ? null : JavaCall.of(value, scope, unit);
    return call != null && call.is(SYSTEM, "console");
  }

  /** Whether the console is compared with null. There is one if stdin and stdout are terminals. */
  static boolean comparesConsole(BinaryExpr binary, Scope scope, Unit unit) {
    return (binary.getRight().isNullLiteralExpr() && isConsole(binary.getLeft(), scope, unit))
        || (binary.getLeft().isNullLiteralExpr() && isConsole(binary.getRight(), scope, unit));
  }

  static boolean isOnConsole(JavaCall call) {
    Expression receiver = call.receiver();
    return receiver != null && isConsole(receiver, call.scope(), call.unit());
  }

  static boolean testsStdin(JavaCall call) {
    return switch (call.name()) {
      case "isTerminal" -> isOnConsole(call) || call.isOn("java.io.Console");
      case "nonNull" ->
          call.arguments().stream().anyMatch(value -> isConsole(value, call.scope(), call.unit()));
      case "isatty" -> call.arguments().stream().anyMatch(Terminals::isStdinDescriptor);
      default -> false;
    };
  }

  private static boolean isStdinDescriptor(Expression descriptor) {
    return Values.number(descriptor).orElse(-1) == 0 || Names.of(descriptor).contains("STDIN");
  }
}
