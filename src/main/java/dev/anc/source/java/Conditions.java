package dev.anc.source.java;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.anc.source.Guard;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The guards that hold where a condition is true, or where it is false. */
final class Conditions {
  private static final int MAX_STEPS = 48;
  private static final Set<String> LOOKUPS =
      Words.set(
          """
          hasOption hasMatchedOption getOptionValue getenv getProperty getBoolean contains
          containsKey get has isSet parseBoolean equals equalsIgnoreCase isLoggable
          """);

  /** As the names of methods, these do the asking. */
  private static final Pattern ASKING = Pattern.compile("(?:ask|prompt|confirm)\\w*");

  private static final Pattern SHOWS_EXCEPTIONS =
      Words.prose("(?:is|should)?(?:print|show|dump)_?(?:exceptions?|stacks?)");

  private final Unit unit;
  private final Map<String, Optional<Guard>> guardOfName = new HashMap<>();
  private int steps;

  Conditions(Unit unit) {
    this.unit = unit;
  }

  Set<Guard> guards(Expression condition, boolean holds, Scope scope) {
    steps = 0;
    return of(condition, holds, scope);
  }

  private Set<Guard> of(Expression test, boolean holds, Scope scope) {
    Set<Guard> guards = EnumSet.noneOf(Guard.class);
    if (steps++ > MAX_STEPS) {
      return guards;
    }
    if (test instanceof EnclosedExpr enclosed) {
      return of(enclosed.getInner(), holds, scope);
    }
    if (test instanceof UnaryExpr not) {
      return of(not.getExpression(), !holds, scope);
    }
    if (test instanceof BinaryExpr binary) {
      return binary(binary, holds, scope);
    }
    JavaCall call = JavaCall.of(test, scope, unit);
    if (holds && call != null && Terminals.testsStdin(call)) {
      guards.add(Guard.STDIN_TERMINAL);
    }
    if (call != null && LOOKUPS.contains(call.name())) {
      guards.addAll(mentioned(call, scope));
    } else if (isSetting(test, scope)) {
      named(Names.of(test)).ifPresent(guards::add);
    }
    if (!holds) {
      // Which way a prompt option points cannot be told from its name, but debugging must be on.
      guards.remove(Guard.DEBUG);
    }
    Expression definition = scope.names().definition(test);
    if (definition != null && !definition.isObjectCreationExpr()) {
      guards.addAll(of(definition, holds, scope));
    }
    return guards;
  }

  private Set<Guard> binary(BinaryExpr binary, boolean holds, Scope scope) {
    BinaryExpr.Operator operator = binary.getOperator();
    if (operator != BinaryExpr.Operator.AND && operator != BinaryExpr.Operator.OR) {
      return comparison(binary, holds, scope);
    }
    Set<Guard> right = of(binary.getRight(), holds, scope);
    Set<Guard> left = of(binary.getLeft(), holds, scope);
    boolean bothKnown = holds == (operator == BinaryExpr.Operator.AND);
    boolean terminalOnBoth =
        left.contains(Guard.STDIN_TERMINAL) && right.contains(Guard.STDIN_TERMINAL);
    left.addAll(right);
    if (!bothKnown && !terminalOnBoth) {
      left.remove(Guard.STDIN_TERMINAL);
    }
    return left;
  }

  private Set<Guard> comparison(BinaryExpr binary, boolean holds, Scope scope) {
    Set<Guard> guards = of(binary.getRight(), true, scope);
    guards.addAll(of(binary.getLeft(), true, scope));
    boolean differs = holds == (binary.getOperator() != BinaryExpr.Operator.EQUALS);
    if (!differs) {
      // As in "isatty(0) == 1", against "isatty(0) == 0".
      if (Values.number(binary.getRight()).orElse(0) != 1) {
        guards.remove(Guard.STDIN_TERMINAL);
      }
    } else if (Terminals.comparesConsole(binary, scope, unit)) {
      guards.add(Guard.STDIN_TERMINAL);
    }
    return guards;
  }

  /** The guards that a look-up such as {@code line.hasOption("yes")} names. */
  private Set<Guard> mentioned(JavaCall call, Scope scope) {
    Set<Guard> guards = EnumSet.noneOf(Guard.class);
    List<Expression> parts = new ArrayList<>(call.arguments());
    Optional.ofNullable(call.receiver()).ifPresent(parts::add);
    for (Expression part : parts) {
      if (part instanceof StringLiteralExpr literal) {
        if (!literal.getValue().contains(" ") && !isAnswer(call, literal)) {
          named(literal.getValue()).ifPresent(guards::add);
        }
      } else {
        guards.addAll(of(part, true, scope));
      }
    }
    guards.remove(Guard.STDIN_TERMINAL);
    return guards;
  }

  /** As in {@code answer.equals("yes")}. */
  private static boolean isAnswer(JavaCall call, StringLiteralExpr literal) {
    return call.name().startsWith("equals") && literal.getValue().equalsIgnoreCase("yes");
  }

  private static boolean isSetting(Expression test, Scope scope) {
    if (test instanceof MethodCallExpr call) {
      return call.getArguments().isEmpty() && !ASKING.matcher(call.getNameAsString()).matches();
    }
    Names.Variable variable = scope.names().variable(test);
    // A string named "prompt" is the question, not an option.
    return variable == null
        || !variable.type().equals("String")
        || !ASKING.matcher(Names.of(test)).matches();
  }

  private Optional<Guard> named(String name) {
    return name.length() < 2
        ? Optional.empty()
        : guardOfName.computeIfAbsent(name, Conditions::guardOf);
  }

  private static Optional<Guard> guardOf(String name) {
    return SHOWS_EXCEPTIONS.matcher(name).matches() ? Optional.of(Guard.DEBUG) : Guard.ofName(name);
  }
}
