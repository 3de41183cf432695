package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Options that a program finds by comparing its arguments with their names. */
record HandParser(Unit unit) implements FactFinder {
  private static final Pattern OPTION = Pattern.compile("--?[A-Za-z][\\w-]*=?");
  private static final Pattern ARGUMENT =
      Words.prose("a|s|\\w*(?:arg|argv|argument|opt|option|flag|param|parameter)s?(?:name|list)?");
  private static final Set<String> COMPARISONS =
      Words.set("equals equalsIgnoreCase startsWith contains");
  private static final Set<String> WRAPPERS = Words.set("asList of copyOf");
  private static final Set<String> ACCESSORS =
      Words.set(
          "get getFirst next peek poll pop remove removeFirst iterator trim strip substring split toLowerCase");
  private static final Set<String> ADVANCES = Words.set("next poll pop remove removeFirst");

  @Override
  public boolean applies() {
    return unit.mayUse("\"-");
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof SwitchNode choice && isArgument(choice.getSelector(), scope)) {
      List<String> names = new ArrayList<>();
      for (SwitchEntry entry : choice.getEntries()) {
        names.addAll(Values.texts(entry.getLabels(), scope));
        if (entry.getStatements().isNonEmpty()) {
          declare(unit.site(entry, scope), names, entry);
          names.clear();
        }
      }
    }
  }

  @Override
  public void call(JavaCall call) {
    Expression receiver = call.receiver();
    if (receiver == null || call.arguments().size() != 1 || !COMPARISONS.contains(call.name())) {
      return;
    }
    String left = Values.text(receiver, call.scope());
    boolean nameFirst = left.startsWith("-");
    String name = nameFirst ? left : call.text(0);
    if (name.startsWith("-")
        && isArgument(nameFirst ? call.arguments().get(0) : receiver, call.scope())) {
      Node branch =
          Syntax.enclosing(call.node(), Statement.class).orElse(null) instanceof IfStmt test
              ? test.getThenStmt()
              : call.node();
      declare(call.site(), List.of(name), branch);
    }
  }

  /** Whether an expression is, or is taken from, a text or texts that are named like arguments. */
  private static boolean isArgument(Expression subject, Scope scope) {
    Expression current = subject;
    for (int step = 0; current != null && step < Types.MAX_STEPS; step++) {
      if (current instanceof ArrayAccessExpr element) {
        current = element.getName();
      } else if (current instanceof MethodCallExpr call) {
        current = source(call);
      } else if (ARGUMENT.matcher(Names.of(current)).matches()) {
        return true;
      } else {
        current = scope.names().definition(current);
      }
    }
    return false;
  }

  private static @Nullable Expression source(MethodCallExpr call) {
    if (WRAPPERS.contains(call.getNameAsString())) {
      return call.getArguments().getFirst().orElse(null);
    }
    return ACCESSORS.contains(call.getNameAsString()) ? call.getScope().orElse(null) : null;
  }

  private void declare(Site site, List<String> written, Node branch) {
    List<String> names = written.stream().filter(OPTION.asMatchPredicate()).toList();
    if (names.isEmpty()) {
      return;
    }
    boolean takesValue =
        names.stream().anyMatch(name -> name.endsWith("="))
            || Values.parts(branch).stream().anyMatch(HandParser::advances);
    List<String> plain = names.stream().map(name -> name.replace("=", "")).toList();
    unit.add(Fact.Option.byHand(site, plain, takesValue));
  }

  private static boolean advances(Node part) {
    return part instanceof ArrayAccessExpr
        || (part instanceof MethodCallExpr call
            && (ADVANCES.contains(call.getNameAsString())
                || call.getArguments().stream().anyMatch(Expression::isUnaryExpr)));
  }
}
