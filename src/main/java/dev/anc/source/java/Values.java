package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TextBlockLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The constant values in expressions, and what an expression is made from. */
final class Values {
  /** Stands in a text for a part that is only known at run time. */
  static final String UNKNOWN = "\uFFFC";

  private static final int MAX_NODES = 400;

  private Values() {}

  /** The text of a string expression, with constants of this file put in. */
  static String text(Expression expression, Scope scope) {
    StringBuilder text = new StringBuilder();
    Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
    for (int step = 0; !pending.isEmpty(); step++) {
      if (step > MAX_NODES) {
        return text + UNKNOWN;
      }
      Expression next = pending.pop();
      Expression constant = constant(next, scope);
      if (next instanceof StringLiteralExpr literal) {
        text.append(literal.asString());
      } else if (next instanceof TextBlockLiteralExpr block) {
        text.append(block.stripIndent());
      } else if (next instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS) {
        pending.push(sum.getRight());
        pending.push(sum.getLeft());
      } else if (constant != null) {
        pending.push(constant);
      } else {
        text.append(UNKNOWN);
      }
    }
    return text.toString();
  }

  private static @Nullable Expression constant(Expression expression, Scope scope) {
    Names.Variable variable =
        expression instanceof FieldAccessExpr field && isOwnType(field.getScope(), scope)
            ? scope.names().variable(field.getNameAsString())
            : scope.names().variable(expression);
    if (variable == null
        || (variable.declaration() instanceof FieldDeclaration field && !field.isFinal())) {
      return null;
    }
    return variable.value();
  }

  private static boolean isOwnType(Expression expression, Scope scope) {
    return ("." + scope.typeKey() + ".").contains("." + Types.dotted(expression) + ".");
  }

  /** The elements of {@code {a, b}}; any other expression is the only one. */
  static List<Expression> elements(Expression expression) {
    if (expression instanceof ArrayCreationExpr array && array.getInitializer().isPresent()) {
      return array.getInitializer().orElseThrow().getValues();
    }
    return expression instanceof ArrayInitializerExpr array
        ? array.getValues()
        : List.of(expression);
  }

  /** The texts that are fully known. */
  static List<String> texts(List<Expression> expressions, Scope scope) {
    return expressions.stream()
        .map(expression -> text(expression, scope))
        .filter(text -> !text.contains(UNKNOWN))
        .toList();
  }

  /** The texts as one, for people to read. */
  static String prose(List<Expression> expressions, Scope scope) {
    return expressions.stream()
        .map(expression -> text(expression, scope).replace(UNKNOWN, " ").replace("%n", " "))
        .collect(Collectors.joining(" "))
        .strip();
  }

  static OptionalInt number(Expression expression) {
    if (expression instanceof UnaryExpr unary
        && unary.getOperator() == UnaryExpr.Operator.MINUS
        && unary.getExpression() instanceof IntegerLiteralExpr literal) {
      return parsed("-" + literal.getValue());
    }
    return expression instanceof IntegerLiteralExpr literal
        ? parsed(literal.getValue())
        : OptionalInt.empty();
  }

  private static OptionalInt parsed(String digits) {
    try {
      return OptionalInt.of(Integer.decode(digits.replace("_", "")));
    } catch (NumberFormatException tooLarge) {
      return OptionalInt.empty();
    }
  }

  /** A node and those below it, nearest first, up to a bound that keeps the work linear. */
  static List<Node> parts(Node root) {
    List<Node> parts = new ArrayList<>(List.of(root));
    for (int i = 0; i < parts.size() && parts.size() < MAX_NODES; i++) {
      parts.addAll(parts.get(i).getChildNodes());
    }
    return parts;
  }

  static List<String> literals(Node root) {
    return parts(root).stream()
        .filter(StringLiteralExpr.class::isInstance)
        .map(part -> ((StringLiteralExpr) part).asString())
        .toList();
  }

  /** Whether an expression is made from something that passes a test, through variables too. */
  static boolean derives(Expression expression, Scope scope, Predicate<Expression> test) {
    List<Node> pending = new ArrayList<>(List.of(expression));
    for (int i = 0; i < pending.size() && i < MAX_NODES; i++) {
      if (pending.get(i) instanceof Expression part) {
        if (test.test(part)) {
          return true;
        }
        Optional.ofNullable(scope.names().definition(part)).ifPresent(pending::add);
        pending.addAll(part.getChildNodes());
      }
    }
    return false;
  }
}
