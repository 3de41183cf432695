package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads of environment variables. */
record Variables(Unit unit) implements FactFinder {
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]*");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\{(?:env:([\\w.]+)|([A-Z][A-Z0-9_]*)(?=[:}]))");
  private static final Pattern ENVIRONMENT =
      Pattern.compile("(?:^(?:get)?env|Env|ENV)(?:iron(?:ment)?|IRONMENT)?(?![a-z])");
  private static final Pattern WRITE = Pattern.compile("(?:put|set|remove|with|add|unset).*");
  private static final Set<String> PROVIDERS =
      Words.set("IDefaultValueProvider IDefaultProvider DefaultValueProvider");

  /** The variables that a picocli or Spring placeholder in a text reads. */
  static List<String> inPlaceholders(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(found.group(1) == null ? 2 : 1))
        .toList();
  }

  @Override
  public void string(LiteralStringValueExpr literal, Scope scope) {
    if (literal.getValue().contains("${") && isInterpolated(literal)) {
      inPlaceholders(literal.getValue())
          .forEach(name -> unit.add(new Fact.VariableRead(unit.site(literal, scope), name)));
    }
  }

  private static boolean isInterpolated(Node literal) {
    Node parent = literal.getParentNode().orElse(literal);
    return Names.of(parent).equals("defaultValue")
        || (parent instanceof AnnotationExpr spring && spring.getNameAsString().equals("Value"));
  }

  @Override
  public void call(JavaCall call) {
    if (call.is(
        "com.beust.jcommander.defaultprovider.EnvironmentVariableDefaultProvider", JavaCall.NEW)) {
      unit.add(new Fact.VariableRead(call.site(), "*"));
    }
    if (call.arguments().isEmpty() || !readsEnvironment(call)) {
      return;
    }
    String name = call.text(0);
    String constant = Names.of(call.arguments().get(0));
    if (NAME.matcher(name).matches()
        || (call.name().equals("getenv") && !name.contains(Values.UNKNOWN))) {
      unit.add(new Fact.VariableRead(call.site(), name));
    } else if (NAME.matcher(constant).matches()) {
      // A constant of another file is mostly named after its value.
      unit.add(
          new Fact.VariableRead(
              call.site(), constant.replaceAll("^ENV_(?:VAR_)?|_ENV(?:_VAR)?$", "")));
    } else if (isInDefaultProvider(call.node())) {
      unit.add(new Fact.VariableRead(call.site(), "*"));
    }
  }

  /** Programs also read through a map that is handed in, or through a method of their own. */
  private static boolean readsEnvironment(JavaCall call) {
    Expression receiver = call.receiver();
    return (namesEnvironment(call.name())
            || (receiver != null && isEnvironment(receiver, call.scope())))
        && !WRITE.matcher(call.name()).matches();
  }

  private static boolean isEnvironment(Expression receiver, Scope scope) {
    return namesEnvironment(Names.of(receiver))
        || (scope.names().definition(receiver) instanceof MethodCallExpr value
            && value.getNameAsString().equals("getenv")
            && value.getArguments().isEmpty());
  }

  private static boolean namesEnvironment(String name) {
    return (name.contains("nv") || name.contains("NV")) && ENVIRONMENT.matcher(name).find();
  }

  private static boolean isInDefaultProvider(Node read) {
    Node current = read;
    for (int step = 0; current != null && step < Types.MAX_STEPS; step++) {
      if (Names.of(current).equals("setDefaultValueProvider")
          || (current instanceof ObjectCreationExpr creation
              && PROVIDERS.contains(creation.getType().getNameAsString()))
          || Types.supertypes(current).stream()
              .map(Imports::simple)
              .anyMatch(PROVIDERS::contains)) {
        return true;
      }
      current = current.getParentNode().orElse(null);
    }
    return false;
  }
}
