package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The types of expressions, as far as one file tells them. */
final class Types {
  /** How far a chain of calls or variables is followed. It keeps the work linear. */
  static final int MAX_STEPS = 64;

  private Types() {}

  /** The type that an array, a collection or an {@code Optional} holds; else the type itself. */
  static String element(Type type) {
    if (type instanceof ArrayType array) {
      return element(array.getComponentType());
    }
    if (type instanceof ClassOrInterfaceType named
        && named.getNameAsString().matches("\\w*(?:List|Set)|Collection|Optional")) {
      return named.getTypeArguments().flatMap(NodeList::getFirst).map(Types::element).orElse("");
    }
    return Names.ofType(type);
  }

  static boolean isBoolean(Type type) {
    return type.getElementType().asString().matches("[bB]oolean|Optional<Boolean>|List<Boolean>");
  }

  /** What a class extends and implements. */
  static List<String> supertypes(Node node) {
    return node instanceof ClassOrInterfaceDeclaration type
        ? Stream.concat(type.getExtendedTypes().stream(), type.getImplementedTypes().stream())
            .map(Names::ofType)
            .toList()
        : List.of();
  }

  /**
   * The type at which an expression starts: that of a variable or a new object, or the one that a
   * static call names. A chain of calls counts as its start, as builders return themselves.
   */
  static String origin(Expression expression, Scope scope) {
    Expression current = expression;
    for (int step = 0; step < MAX_STEPS; step++) {
      Names.Variable variable = scope.names().variable(current);
      Expression value = variable == null ? null : variable.value();
      if (variable != null && (!variable.type().isEmpty() || value == null)) {
        return variable.type();
      } else if (value != null) {
        current = value;
      } else if (current instanceof MethodCallExpr call && call.getScope().isPresent()) {
        current = call.getScope().orElseThrow();
      } else if (current instanceof EnclosedExpr enclosed) {
        current = enclosed.getInner();
      } else {
        return named(current, scope);
      }
    }
    return "";
  }

  private static String named(Expression expression, Scope scope) {
    if (expression instanceof MethodCallExpr call) {
      MethodDeclaration method = scope.names().method(call.getNameAsString());
      return method == null ? "" : Names.ofType(method.getType());
    }
    if (expression instanceof NodeWithType<?, ?> typed) {
      Names.Variable variable = scope.names().variable(Names.ofType(typed.getType()));
      // The left side of "name::method" is parsed as a type.
      return variable == null ? Names.ofType(typed.getType()) : variable.type();
    }
    return dotted(expression);
  }

  /** The text of a name such as {@code java.lang.System.out}; else empty. */
  static String dotted(Expression expression) {
    Deque<String> parts = new ArrayDeque<>();
    Expression current = expression;
    while (current instanceof FieldAccessExpr field && parts.size() < MAX_STEPS) {
      parts.addFirst(field.getNameAsString());
      current = field.getScope();
    }
    if (current instanceof NameExpr name) {
      parts.addFirst(name.getNameAsString());
      return String.join(".", parts);
    }
    return current instanceof TypeExpr type ? Names.ofType(type.getType()) : "";
  }
}
