package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.TryStmt;
import dev.anc.source.Fact;
import dev.anc.source.Site;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where the arguments are parsed, and whether the program gets to report a usage error. */
final class Parses implements FactFinder {
  private static final Set<String> PARSER_ERRORS =
      Words.set("ParameterException PicocliException ParseException CmdLineException");
  private static final Set<String> ANY_ERROR = Words.set("Exception RuntimeException Throwable");

  private final Unit unit;
  private final List<Execution> executions = new ArrayList<>();
  private final List<Site> uncaught = new ArrayList<>();
  private boolean makesCommandLine;
  private boolean setsHandler;
  private boolean catchesParserError;
  private boolean mainCatches;
  private boolean hasMain;

  /**
   * A call of picocli's {@code execute}, on a command line that is made there or is a parameter.
   */
  private record Execution(Site site, boolean isMadeThere) {}

  Parses(Unit unit) {
    this.unit = unit;
  }

  @Override
  public boolean applies() {
    return unit.mayUseParser();
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof CatchClause clause) {
      catchesParserError |= Syntax.caught(clause).stream().anyMatch(PARSER_ERRORS::contains);
      mainCatches |= scope.function().equals("main") && catchesAll(clause);
    } else if (node instanceof MethodDeclaration method) {
      hasMain |= Syntax.isMain(method);
    }
  }

  @Override
  public void call(JavaCall call) {
    makesCommandLine |= createsCommandLine(call.node());
    if (call.name().equals("setParameterExceptionHandler")) {
      setsHandler = true;
      unit.add(new Fact.Parse(call.site(), true));
    } else if (call.is(PicocliModel.COMMAND_LINE, "execute")) {
      readExecution(call);
    } else if (call.isOn("io.micronaut.configuration.picocli.PicocliRunner")) {
      executions.add(new Execution(call.site(), true));
    } else if (throwsUsageErrors(call) && !onlyAsks(call)) {
      if (isInTry(call.node())) {
        unit.add(new Fact.Parse(call.site(), true));
      } else {
        uncaught.add(call.site());
      }
    }
  }

  @Override
  public void finish() {
    // A parameter is taken for this file's own command line if the file makes one.
    executions.stream()
        .filter(execution -> execution.isMadeThere() || makesCommandLine)
        .forEach(execution -> unit.add(new Fact.Parse(execution.site(), setsHandler)));
    for (Site site : uncaught) {
      boolean handled = catchesParserError || (mainCatches && !site.function().equals("main"));
      // With no main here, a caller in another file may catch the error.
      // Beside a parse with a handler, another one only looks ahead for a few options.
      if (handled || (hasMain && !setsHandler)) {
        unit.add(new Fact.Parse(site, handled));
      }
    }
  }

  /**
   * Picocli reports the error itself. A command line from another file may have a handler, and
   * literal arguments are not the user's.
   */
  private void readExecution(JavaCall call) {
    Expression receiver = call.receiver();
    if (receiver == null || call.arguments().stream().anyMatch(Expression::isStringLiteralExpr)) {
      return;
    }
    boolean isMadeThere = Values.derives(receiver, call.scope(), this::createsCommandLine);
    Names.Variable variable = call.scope().names().variable(receiver);
    if (isMadeThere || (variable != null && variable.declaration() instanceof Parameter)) {
      executions.add(new Execution(call.site(), isMadeThere));
    }
  }

  /** A method that answers yes or no tries the arguments, and leaves the real parse to another. */
  private static boolean onlyAsks(JavaCall call) {
    return call.scope().function().matches("(?:is|has)[A-Z].*");
  }

  private boolean createsCommandLine(Expression part) {
    return part instanceof ObjectCreationExpr creation
        && unit.imports().is(Names.ofType(creation.getType()), PicocliModel.COMMAND_LINE);
  }

  private static boolean throwsUsageErrors(JavaCall call) {
    return switch (call.name()) {
      case "parseArgs", "populateCommand" -> call.isOn(PicocliModel.COMMAND_LINE);
      case "parseArgument" -> call.isOn("org.kohsuke.args4j.CmdLineParser");
      case "parse" ->
          call.isOn(
              PicocliModel.COMMAND_LINE,
              JCommander.PARSER,
              JCommander.BUILDER,
              "org.apache.commons.cli.CommandLineParser",
              "org.apache.commons.cli.DefaultParser",
              "org.apache.commons.cli.GnuParser",
              "org.apache.commons.cli.PosixParser",
              "org.apache.commons.cli.BasicParser");
      default -> false;
    };
  }

  private static boolean isInTry(Node parse) {
    return Syntax.around(parse).stream()
        .anyMatch(
            node ->
                node.getParentNode().orElse(null) instanceof TryStmt attempt
                    && Syntax.same(attempt.getTryBlock(), node)
                    && attempt.getCatchClauses().stream().anyMatch(Parses::catchesAll));
  }

  private static boolean catchesAll(CatchClause clause) {
    return Syntax.caught(clause).stream()
        .anyMatch(type -> ANY_ERROR.contains(type) || PARSER_ERRORS.contains(type));
  }
}
