package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.IfStmt;
import dev.anc.source.Wording;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;

/** Expressions whose value comes from the command line. */
final class OptionValues {
  private static final List<String> ANNOTATIONS =
      List.of(
          PicocliAnnotations.OPTION,
          PicocliAnnotations.PARAMETERS,
          JCommander.PARAMETER,
          Args4j.OPTION);
  private static final Set<String> LOOKUPS = Words.set("getOptionValue matchedOptionValue");

  private OptionValues() {}

  /** Whether it is made from text that the parser has not checked. */
  static boolean isText(Expression subject, Scope scope, Unit unit) {
    return Values.derives(
        subject,
        scope,
        part -> {
          Names.Variable variable = scope.names().variable(part);
          return LOOKUPS.contains(Names.of(part))
              || (variable != null
                  && variable.type().equals("String")
                  && isDeclaredOption(variable, scope, unit));
        });
  }

  /** Whether the call is made only to get a value that the command line left out. */
  static boolean standsInForOption(JavaCall call) {
    Node inner = call.node();
    for (Node outer : Syntax.around(inner)) {
      if (outer instanceof IfStmt branch
          && Syntax.same(branch.getThenStmt(), inner)
          && Values.parts(inner).stream()
              .anyMatch(
                  part ->
                      part instanceof AssignExpr set
                          && lacks(branch.getCondition(), true, set.getTarget(), call))) {
        return true;
      }
      if (outer instanceof ConditionalExpr choice) {
        boolean isThen = Syntax.same(choice.getThenExpr(), inner);
        if (lacks(
            choice.getCondition(),
            isThen,
            isThen ? choice.getElseExpr() : choice.getThenExpr(),
            call)) {
          return true;
        }
      }
      inner = outer;
    }
    return false;
  }

  /** Whether this outcome of a test shows that the value is an option's, and was not given. */
  private static boolean lacks(Expression test, boolean holds, Expression value, JavaCall at) {
    if (test instanceof EnclosedExpr enclosed) {
      return lacks(enclosed.getInner(), holds, value, at);
    }
    if (test instanceof UnaryExpr not) {
      return lacks(not.getExpression(), !holds, value, at);
    }
    if (test instanceof MethodCallExpr call) {
      return holds
          && call.getNameAsString().matches("is(?:NullOr)?(?:Empty|Blank)|isNull")
          && call.getChildNodes().stream().anyMatch(part -> isOption(part, value, at));
    }
    if (!(test instanceof BinaryExpr binary)) {
      return false;
    }
    List<Expression> sides = List.of(binary.getLeft(), binary.getRight());
    BinaryExpr.Operator operator = binary.getOperator();
    if (operator == (holds ? BinaryExpr.Operator.AND : BinaryExpr.Operator.OR)) {
      return sides.stream().anyMatch(side -> lacks(side, holds, value, at));
    }
    if (operator == (holds ? BinaryExpr.Operator.OR : BinaryExpr.Operator.AND)) {
      return sides.stream().allMatch(side -> lacks(side, holds, value, at));
    }
    return operator == (holds ? BinaryExpr.Operator.EQUALS : BinaryExpr.Operator.NOT_EQUALS)
        && sides.stream().anyMatch(Expression::isNullLiteralExpr)
        && sides.stream().anyMatch(side -> isOption(side, value, at));
  }

  private static boolean isOption(Node tested, Expression value, JavaCall at) {
    return Names.of(tested).equals(Names.of(value))
        && Values.derives(
            value,
            at.scope(),
            part -> {
              Names.Variable variable = at.scope().names().variable(part);
              return LOOKUPS.contains(Names.of(part))
                  || (variable != null && isDeclaredOption(variable, at.scope(), at.unit()))
                  || (part instanceof FieldAccessExpr field
                      && Wording.holdsOptions(Names.of(field.getScope())));
            });
  }

  private static boolean isDeclaredOption(Names.Variable variable, Scope scope, Unit unit) {
    return variable.declaration() instanceof NodeWithAnnotations<?> annotated
        && ANNOTATIONS.stream()
            .anyMatch(name -> Annotation.find(annotated, name, scope, unit).isPresent());
  }
}
