package dev.anc.source.python;

import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the declarations of argparse, click and typer have in common. */
final class Parameters {

  private Parameters() {}

  /** The names with dashes among the arguments; {@code --a/--no-a} gives two. */
  static List<String> names(ScriptCall call, Script script) {
    return call.args().stream()
        .flatMap(argument -> script.string(argument).stream())
        .flatMap(name -> Arrays.stream(name.split("/", -1)))
        .map(String::strip)
        .filter(name -> name.matches("--?\\w[\\w.-]*"))
        .toList();
  }

  static boolean hasVariable(ScriptCall call, Script script) {
    return call.keyword("envvar").or(() -> call.keyword("env_var")).isPresent()
        || call.keyword("default")
            .filter(value -> Script.mentions(script.value(value), "environ", "getenv", "env"))
            .isPresent();
  }

  /** The name of a type or a list of choices, out of {@code list(X)} or {@code [.. for m in X]}. */
  static String typeName(Node expression, Script script) {
    Node inner =
        script
            .call(expression)
            .flatMap(call -> call.arg(0).or(call::receiver).or(() -> Optional.of(call.callee())))
            .or(
                () ->
                    expression.children().stream()
                        .filter(part -> part.is("for_in_clause"))
                        .findFirst()
                        .flatMap(clause -> clause.field("right")))
            .orElse(expression);
    return inner.equals(expression) ? ScriptNodes.lastName(inner) : typeName(inner, script);
  }
}
