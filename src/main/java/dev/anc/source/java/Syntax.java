package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.UnionType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Questions about a node's place in the tree. */
final class Syntax {
  private Syntax() {}

  /** Nodes are equal by content, which is slow and not what is asked here. */
  @SuppressWarnings("ReferenceEquality")
  static boolean same(Node one, Node other) {
    return one == other;
  }

  /** The nodes around one, innermost first, up to its method or lambda, which is the last. */
  static List<Node> around(Node node) {
    List<Node> around = new ArrayList<>();
    Node current = node.getParentNode().orElse(null);
    while (current != null && around.size() < Types.MAX_STEPS) {
      around.add(current);
      if (current instanceof BodyDeclaration || current instanceof LambdaExpr) {
        break;
      }
      current = current.getParentNode().orElse(null);
    }
    return around;
  }

  static <T> Optional<T> enclosing(Node node, Class<T> kind) {
    return around(node).stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** The expression that is a whole statement. */
  static Optional<Expression> expression(Statement statement) {
    return statement instanceof ExpressionStmt whole
        ? Optional.of(whole.getExpression())
        : Optional.empty();
  }

  /** The simple names of the types that a clause catches. */
  static List<String> caught(CatchClause clause) {
    Type type = clause.getParameter().getType();
    List<? extends Type> types =
        type instanceof UnionType union ? union.getElements() : List.of(type);
    return types.stream().map(Names::ofType).map(Imports::simple).toList();
  }

  /** {@code main} with no parameter or with the arguments; since Java 25 it need not be static. */
  static boolean isMain(MethodDeclaration method) {
    if (!method.getNameAsString().equals("main") || !method.getType().isVoidType()) {
      return false;
    }
    List<Parameter> parameters = method.getParameters();
    if (method.isPrivate() || parameters.size() > 1) {
      return false;
    }
    return parameters.stream()
        .allMatch(
            parameter ->
                (parameter.isVarArgs() || parameter.getType().isArrayType())
                    && Imports.simple(Types.element(parameter.getType())).equals("String"));
  }
}
