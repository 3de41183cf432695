package dev.anc.source.java;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.anc.source.Fact;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The options of Apache Commons CLI, which has no subcommands. */
record CommonsCli(Unit unit) implements FactFinder {
  private static final String OPTION = "org.apache.commons.cli.Option";
  private static final Set<String> TAKES_VALUE =
      Words.set("hasArg hasArgs numberOfArgs optionalArg hasOptionalArg hasOptionalArgs");

  @Override
  public boolean applies() {
    return unit.mayUse("org.apache.commons.cli");
  }

  @Override
  public void call(JavaCall call) {
    boolean adds =
        (call.name().equals("addOption") || call.name().equals("addRequiredOption"))
            && call.isOn("org.apache.commons.cli.Options");
    if ((adds || call.is(OPTION, JavaCall.NEW)) && call.arguments().size() >= 2) {
      positional(call);
    } else if (call.is(OPTION, "builder")) {
      built(call, call.arguments());
    } else if (!(call.receiver() instanceof MethodCallExpr)
        && call.receiver() != null
        && call.isOn("org.apache.commons.cli.OptionBuilder")) {
      built(call, call.chained("create"));
    }
  }

  /** The arguments are: short name, long name if four, whether it has a value if three, text. */
  private void positional(JavaCall call) {
    List<Expression> arguments = call.arguments();
    int count = arguments.size();
    add(
        call,
        arguments.subList(0, 1),
        arguments.subList(1, count == 4 ? 2 : 1),
        count > 2 && !isFalse(arguments.get(count - 2)),
        arguments.subList(count - 1, count));
  }

  private void built(JavaCall builder, List<Expression> shortName) {
    boolean takesValue =
        builder.chain().stream()
            .anyMatch(
                link ->
                    TAKES_VALUE.contains(link.name())
                        && link.arguments().stream().noneMatch(CommonsCli::isFalse));
    add(
        builder,
        Stream.concat(shortName.stream(), builder.chained("option").stream()).toList(),
        builder.chained("longOpt", "withLongOpt"),
        takesValue,
        builder.chained("desc", "withDescription"));
  }

  private void add(
      JavaCall call,
      List<Expression> shortName,
      List<Expression> longName,
      boolean takesValue,
      List<Expression> description) {
    Scope scope = call.scope();
    List<String> names =
        Stream.concat(
                Values.texts(shortName, scope).stream().map(name -> "-" + name),
                Values.texts(longName, scope).stream().map(name -> "--" + name))
            .toList();
    if (!names.isEmpty()) {
      String text = Values.prose(description, scope);
      unit.add(
          new Fact.Option(call.site(), "", names, takesValue, text, List.of(), "", false, false));
    }
  }

  private static boolean isFalse(Expression value) {
    return value instanceof BooleanLiteralExpr literal && !literal.getValue();
  }
}
