package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import dev.anc.source.Fact;
import java.util.Optional;
import java.util.OptionalInt;

/** Calls that end the process, and exit codes that commands return. */
record Exits(Unit unit) implements FactFinder {
  /** The code with which a statement ends the process. */
  static Optional<Expression> code(Statement statement, Scope scope, Unit unit) {
    return Syntax.expression(statement)
        .map(expression -> JavaCall.of(expression, scope, unit))
        .filter(Exits::terminates)
        .flatMap(call -> call.arguments().stream().findFirst());
  }

  private static boolean terminates(JavaCall call) {
    return (call.name().equals("exit") || call.name().equals("halt"))
        && call.isOn(Terminals.SYSTEM, "java.lang.Runtime");
  }

  @Override
  public void call(JavaCall call) {
    boolean terminates = terminates(call);
    if (terminates || call.is("io.quarkus.runtime.Quarkus", "asyncExit")) {
      Expression code = call.arguments().isEmpty() ? call.node() : call.arguments().get(0);
      unit.add(new Fact.Exit(call.site(), literal(code), terminates));
    }
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof ReturnStmt result && returnsCode(result, scope, unit)) {
      result
          .getExpression()
          .ifPresent(code -> unit.add(new Fact.Exit(unit.site(node, scope), literal(code), false)));
    }
  }

  /** Of the numbers that a choice may give, the one that most needs a name. */
  private static OptionalInt literal(Expression code) {
    if (code instanceof ConditionalExpr choice) {
      OptionalInt first = literal(choice.getThenExpr());
      OptionalInt second = literal(choice.getElseExpr());
      return needsName(first) || second.isEmpty() ? first : second;
    }
    return code instanceof EnclosedExpr enclosed
        ? literal(enclosed.getInner())
        : Values.number(code);
  }

  private static boolean needsName(OptionalInt code) {
    return code.orElse(0) != 0 && code.orElse(0) != 1;
  }

  /** Whether a framework takes the returned value for the exit code. */
  static boolean returnsCode(ReturnStmt result, Scope scope, Unit unit) {
    MethodDeclaration known = scope.names().method(scope.function());
    if (known == null || !isInteger(known.getType())) {
      return false;
    }
    MethodDeclaration method = Syntax.enclosing(result, MethodDeclaration.class).orElse(null);
    if (method == null) {
      return false;
    }
    return switch (method.getNameAsString()) {
      case "getExitCode", "handleParseException", "handleExecutionException" -> true;
      case "call" ->
          method.getParentNode().orElse(null) instanceof TypeDeclaration<?> type
              && isCommand(type, scope, unit);
      case "run" ->
          Types.supertypes(method.getParentNode().orElse(method)).contains("QuarkusApplication")
              || isCommand(method, scope, unit);
      default -> isCommand(method, scope, unit);
    };
  }

  private static boolean isInteger(Type type) {
    return type instanceof PrimitiveType primitive
        ? primitive.getType() == PrimitiveType.Primitive.INT
        : Names.ofType(type).equals("Integer");
  }

  private static boolean isCommand(NodeWithAnnotations<?> node, Scope scope, Unit unit) {
    return Annotation.find(node, PicocliAnnotations.COMMAND, scope, unit).isPresent();
  }
}
