package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Code that refuses an option's value for not being one of a fixed set. */
record Rejections(Unit unit) implements FactFinder {
  private static final Pattern REFUSAL =
      Words.prose(
          "invalid|unknown|unsupported|unrecogni[sz]ed|illegal|unexpected|\\b(?:bad|not|must|expected)\\b");
  private static final Pattern LISTING =
      Words.prose(
          "one of|(?<!\\bnot |\\bnot an? )\\b(?:valid|allowed|supported|possible|available|expected|choose|choices)\\b.*\uFFFC");
  private static final Pattern LISTING_NAME = Pattern.compile("values|join|keySet|[A-Z][A-Z_]+S");

  @Override
  public boolean applies() {
    return unit.mayUseParser();
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof SwitchNode choice && isOptionValue(choice.getSelector(), scope)) {
      List<String> values =
          choice.getEntries().stream()
              .flatMap(entry -> Values.texts(entry.getLabels(), scope).stream())
              .toList();
      choice.getEntries().stream()
          .filter(entry -> entry.getLabels().isEmpty() && !values.isEmpty())
          .forEach(entry -> report(entry, values, scope));
    } else if (node instanceof IfStmt branch && !isElseOfIf(branch)) {
      branch(branch, scope);
    }
  }

  private static boolean isElseOfIf(IfStmt branch) {
    return branch.getParentNode().orElse(null) instanceof IfStmt;
  }

  private void branch(IfStmt first, Scope scope) {
    Expression condition = first.getCondition();
    if (isExclusion(condition, scope)) {
      List<String> values = new ArrayList<>();
      for (Node part : Values.parts(condition)) {
        Expression list = part instanceof NameExpr name ? scope.names().definition(name) : null;
        if (list != null && !isOptionValue((Expression) part, scope)) {
          values.addAll(Values.literals(list));
        }
      }
      values.addAll(Values.literals(condition));
      if (values.size() > 1) {
        report(first.getThenStmt(), values, scope);
      }
      return;
    }
    List<String> values = new ArrayList<>();
    Statement rest = first;
    while (rest instanceof IfStmt branch && testsMembership(branch.getCondition(), scope)) {
      values.addAll(Values.literals(branch.getCondition()));
      rest = branch.getElseStmt().orElse(null);
    }
    if (values.size() > 1 && rest != null && !rest.isIfStmt()) {
      report(rest, values, scope);
    }
  }

  /** As in {@code !SET.contains(value)} and {@code !value.equals(a) && !value.equals(b)}. */
  private boolean isExclusion(Expression test, Scope scope) {
    if (test instanceof BinaryExpr both && both.getOperator() == BinaryExpr.Operator.AND) {
      return isExclusion(both.getRight(), scope);
    }
    return test instanceof UnaryExpr not && testsMembership(not.getExpression(), scope);
  }

  private boolean testsMembership(Expression test, Scope scope) {
    if (test instanceof EnclosedExpr enclosed) {
      return testsMembership(enclosed.getInner(), scope);
    }
    if (test instanceof BinaryExpr either && either.getOperator() == BinaryExpr.Operator.OR) {
      return testsMembership(either.getRight(), scope);
    }
    if (!(test instanceof MethodCallExpr call) || call.getArguments().size() != 1) {
      return false;
    }
    return call.getNameAsString().equals("contains")
        ? isOptionValue(call.getArgument(0), scope)
        : call.getNameAsString().startsWith("equals") && isOptionValue(call, scope);
  }

  /** As in {@code try { Format.valueOf(value) } catch (IllegalArgumentException e) { … }}. */
  @Override
  public void call(JavaCall call) {
    if (!call.name().equals("valueOf")
        || call.origin().matches("Integer|Long|Double|Float|Short|Byte|String|Boolean|Big\\w+")
        || call.arguments().stream().noneMatch(value -> isOptionValue(value, call.scope()))) {
      return;
    }
    Syntax.enclosing(call.node(), TryStmt.class).stream()
        .flatMap(attempt -> attempt.getCatchClauses().stream())
        .filter(clause -> Syntax.caught(clause).contains("IllegalArgumentException"))
        .forEach(clause -> report(clause.getBody(), List.of(), call.scope()));
  }

  private boolean isOptionValue(Expression subject, Scope scope) {
    return OptionValues.isText(subject, scope, unit);
  }

  private void report(Node branch, List<String> values, Scope scope) {
    List<Node> parts = Values.parts(branch);
    List<Expression> messages =
        parts.stream()
            .flatMap(
                part ->
                    part instanceof NodeWithArguments<?> call
                        ? call.getArguments().stream()
                        : Stream.<Expression>empty())
            .toList();
    Expression refusal =
        messages.stream()
            .filter(message -> REFUSAL.matcher(Values.text(message, scope)).find())
            .findFirst()
            .orElse(null);
    if (refusal == null) {
      return;
    }
    String text =
        messages.stream().map(m -> Values.text(m, scope)).collect(Collectors.joining(" "));
    List<String> words = Words.of(text);
    boolean lists =
        LISTING.matcher(text).find()
            || values.stream().distinct().filter(v -> words.containsAll(Words.of(v))).count() > 1
            || parts.stream().anyMatch(part -> LISTING_NAME.matcher(Names.of(part)).matches());
    unit.add(new Fact.Rejection(unit.site(refusal, scope), lists));
  }
}
