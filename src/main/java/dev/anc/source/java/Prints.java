package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithStatements;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Prints to stdout, and printed stack traces. */
record Prints(Unit unit) implements FactFinder {
  private static final Set<String> PRINTS = Words.set("print println printf format write append");
  private static final Pattern TRACE_AS_TEXT =
      Pattern.compile("(?:get(?:Full)?S|s)tackTrace(?:(?:As|To)?String)?");
  private static final Pattern STANDARD_WRITER =
      Pattern.compile("(?i)(?:get|std)?(?:err|out)(?:Writer|Stream)?");

  @Override
  public void call(JavaCall call) {
    if (PRINTS.contains(call.name()) && isToStdout(call)) {
      unit.add(new Fact.Print(call.site(), reportsError(call)));
    }
    if (printsTrace(call) || printsTraceAsText(call) || call.is("java.lang.Thread", "dumpStack")) {
      unit.add(new Fact.TracePrint(call.site()));
    }
  }

  private boolean isToStdout(JavaCall call) {
    Expression receiver = call.receiver();
    return (receiver != null && Terminals.isStream(receiver, "out", call.scope(), unit))
        || call.isOn("java.lang.IO");
  }

  private boolean printsTrace(JavaCall call) {
    // An override that passes the call on prints only if someone calls it.
    return call.name().equals("printStackTrace")
        && call.receiver() != null
        && !call.scope().function().equals(call.name())
        && call.arguments().stream().allMatch(target -> isStandard(target, call.scope()));
  }

  /**
   * The helpers that render a trace take the error; Throwable's own getStackTrace takes nothing.
   */
  private boolean printsTraceAsText(JavaCall call) {
    Expression receiver = call.receiver();
    return PRINTS.contains(call.name())
        && (isToStdout(call)
            || (receiver != null && Terminals.isStream(receiver, "err", call.scope(), unit)))
        && call.arguments().stream()
            .flatMap(argument -> argument.findAll(MethodCallExpr.class).stream())
            .anyMatch(
                inner ->
                    inner.getArguments().size() == 1
                        && TRACE_AS_TEXT.matcher(inner.getNameAsString()).matches());
  }

  private boolean isStandard(Expression target, Scope scope) {
    if (Values.derives(target, scope, Prints::isBuffer)) {
      return false;
    }
    return Values.derives(target, scope, part -> STANDARD_WRITER.matcher(Names.of(part)).matches());
  }

  private static boolean isBuffer(Expression part) {
    return part instanceof ObjectCreationExpr creation
        && creation.getType().getNameAsString().matches("(?:String|ByteArray|CharArray|File)\\w*");
  }

  private boolean reportsError(JavaCall call) {
    return Wording.isError(call.text(0)) || printsCaught(call) || precedesFailure(call);
  }

  private static boolean printsCaught(JavaCall call) {
    return call.arguments().stream()
        .flatMap(argument -> Values.parts(argument).stream())
        .map(part -> part instanceof NameExpr name ? call.scope().names().variable(name) : null)
        .anyMatch(
            variable ->
                variable != null
                    && variable.declaration().getParentNode().orElse(null) instanceof CatchClause);
  }

  private boolean precedesFailure(JavaCall call) {
    Node statement = call.node().getParentNode().orElse(call.node());
    if (!(statement.getParentNode().orElse(null) instanceof NodeWithStatements<?> block)) {
      return false;
    }
    // An exit ends its block, so only the last two statements matter.
    List<Statement> all = block.getStatements();
    if (all.size() < 2 || !Syntax.same(all.get(all.size() - 2), statement)) {
      return false;
    }
    // A report of findings also comes before a failing code; an error message has words of its own.
    return call.text(0).chars().anyMatch(Character::isLetter)
        && Exits.code(all.get(all.size() - 1), call.scope(), unit)
            .or(() -> returnedCode(all.get(all.size() - 1), call.scope()))
            .filter(Prints::isFailure)
            .isPresent();
  }

  private Optional<Expression> returnedCode(Statement statement, Scope scope) {
    return statement instanceof ReturnStmt result && Exits.returnsCode(result, scope, unit)
        ? result.getExpression()
        : Optional.empty();
  }

  private static boolean isFailure(Expression code) {
    return Values.number(code).orElse(0) != 0
        || Names.of(code).matches("[A-Z_]*(?:ERR|FAIL|USAGE|INVALID|SOFTWARE)[A-Z_]*");
  }
}
