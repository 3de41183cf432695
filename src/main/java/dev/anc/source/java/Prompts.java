package dev.anc.source.java;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.Wording;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Questions to a person. */
record Prompts(Unit unit) implements FactFinder {
  private static final Set<String> READS =
      Words.set("readLine read next nextLine nextInt nextLong nextDouble nextBoolean");
  private static final Pattern OPEN_END = Pattern.compile("(?:[:>\\]$]|^\uFFFC+)\\s*$");

  /** Whether a statement prints a question, or a label with the cursor left behind it. */
  static boolean asks(Statement statement, Scope scope) {
    if (!(statement instanceof ExpressionStmt whole
        && whole.getExpression() instanceof MethodCallExpr print
        && print.getNameAsString().startsWith("print")
        && print.getArguments().isNonEmpty())) {
      return false;
    }
    String text = Values.text(print.getArgument(0), scope);
    if (Wording.isQuestion(text)) {
      return true;
    }
    if (text.equals(Values.UNKNOWN)) {
      return Names.of(print.getArgument(0)).matches("(?i).*(?:prompt|question|message|label)");
    }
    return !print.getNameAsString().equals("println") && OPEN_END.matcher(text).find();
  }

  @Override
  public void call(JavaCall call) {
    if (asksByItself(call) || readsAnswer(call)) {
      Scope scope =
          OptionValues.standsInForOption(call)
              ? call.scope().behind(Set.of(Guard.PROMPT_OPTION))
              : call.scope();
      Site site = unit.site(call.node(), scope);
      unit.add(new Fact.Prompt(site));
      unit.add(
          new Fact.Condition(
              site,
              Syntax.around(call.node()).stream()
                  .flatMap(
                      outer ->
                          outer instanceof IfStmt branch
                              ? Values.parts(branch.getCondition()).stream()
                              : Stream.empty())
                  .map(part -> Parts.withoutPrefix(Words.kebab(Names.of(part)), "is-"))
                  .collect(Collectors.toUnmodifiableSet())));
    }
  }

  private static boolean asksByItself(JavaCall call) {
    return switch (call.name()) {
      case "readLine", "readPassword" ->
          Terminals.isOnConsole(call)
              || call.isOn("org.jline.reader.LineReader", "jline.console.ConsoleReader");
      case "readln" ->
          call.isOn("java.lang.IO") && (call.scope().asked() || !call.arguments().isEmpty());
      case "prompt" ->
          call.isOn(
              "org.jline.consoleui.prompt.ConsolePrompt",
              "de.codeshelf.consoleui.prompt.ConsolePrompt");
      case "read" -> call.isOn("org.beryx.textio.TextIO");
      case "withStringInput",
          "withPathInput",
          "withConfirmationInput",
          "withSingleItemSelector",
          "withMultiItemSelector" ->
          call.unit().mayUse(SpringShell.PACKAGE);
      case JavaCall.NEW ->
          call.origin().matches("(?:String|Path|Confirmation)Input|(?:Single|Multi)ItemSelector")
              && call.unit().mayUse(SpringShell.PACKAGE);
      default -> false;
    };
  }

  private boolean readsAnswer(JavaCall call) {
    Expression receiver = call.receiver();
    return call.scope().asked()
        && receiver != null
        && READS.contains(call.name())
        && Values.derives(
            receiver, call.scope(), part -> Terminals.isStream(part, "in", call.scope(), unit));
  }
}
