package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and methods of one type or function, and through it those around it. */
final class Names {
  /**
   * A field, parameter or local variable.
   *
   * @param type as written; empty if it is inferred or primitive
   * @param value the first that it is given, other than null
   */
  record Variable(Node declaration, String type, @Nullable Expression value) {}

  private final @Nullable Names outer;
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, MethodDeclaration> methods = new HashMap<>();

  Names(@Nullable Names outer) {
    this.outer = outer;
  }

  void declare(VariableDeclarator variable) {
    variables.put(
        variable.getNameAsString(),
        new Variable(
            variable.getParentNode().orElse(variable),
            ofType(variable.getType()),
            variable.getInitializer().orElse(null)));
  }

  void declare(Parameter parameter) {
    variables.put(
        parameter.getNameAsString(), new Variable(parameter, ofType(parameter.getType()), null));
  }

  /** Members are in scope before their declarations. */
  void declareMembers(List<BodyDeclaration<?>> members) {
    for (BodyDeclaration<?> member : members) {
      if (member instanceof FieldDeclaration field) {
        field.getVariables().forEach(this::declare);
      } else if (member instanceof MethodDeclaration method) {
        methods.putIfAbsent(method.getNameAsString(), method);
      }
    }
  }

  /** A field of another object is not the variable of the same name. */
  void assign(Expression target, Expression value) {
    boolean isOfAnother =
        target instanceof FieldAccessExpr field
            && !field.getScope().isThisExpr()
            && !of(field.getScope()).matches("[A-Z].*");
    if (!isOfAnother) {
      assign(of(target), value);
    }
  }

  /** Only a first value is kept, since a later one is often made from the variable itself. */
  private void assign(String name, Expression value) {
    Variable known = variables.get(name);
    if (known == null) {
      if (outer != null) {
        outer.assign(name, value);
      }
    } else if (known.value() == null || known.value() instanceof NullLiteralExpr) {
      variables.put(name, new Variable(known.declaration(), known.type(), value));
    }
  }

  /** The variable that {@code name} or {@code this.name} stands for. */
  @Nullable Variable variable(Expression expression) {
    if (expression instanceof NameExpr name) {
      return variable(name.getNameAsString());
    }
    return expression instanceof FieldAccessExpr field && field.getScope() instanceof ThisExpr
        ? variable(field.getNameAsString())
        : null;
  }

  @Nullable Variable variable(String name) {
    Variable found = variables.get(name);
    return found != null || outer == null ? found : outer.variable(name);
  }

  @Nullable MethodDeclaration method(String name) {
    MethodDeclaration found = methods.get(name);
    return found != null || outer == null ? found : outer.method(name);
  }

  /** The value of a variable, or what a method of this file returns in its only statement. */
  @Nullable Expression definition(Expression expression) {
    if (expression instanceof MethodCallExpr call) {
      MethodDeclaration method = call.getScope().isEmpty() ? method(call.getNameAsString()) : null;
      List<Statement> body =
          method == null
              ? List.of()
              : method.getBody().<List<Statement>>map(BlockStmt::getStatements).orElse(List.of());
      return body.size() == 1 && body.get(0) instanceof ReturnStmt result
          ? result.getExpression().orElse(null)
          : null;
    }
    Variable variable = variable(expression);
    return variable == null ? null : variable.value();
  }

  /** Without type arguments; empty for {@code var}, a primitive or an array. */
  static String ofType(Type type) {
    if (!(type instanceof ClassOrInterfaceType named)) {
      return "";
    }
    String name = named.getScope().isEmpty() ? named.getNameAsString() : named.getNameWithScope();
    return name.equals("var") ? "" : name;
  }

  /** The last name in a variable, field or call; else empty. */
  static String of(Node node) {
    return node instanceof NodeWithSimpleName<?> named ? named.getNameAsString() : "";
  }
}
