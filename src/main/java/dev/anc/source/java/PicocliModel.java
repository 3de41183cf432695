package dev.anc.source.java;

import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import dev.anc.source.Fact;
import java.util.List;

/** Commands and options that are put together through picocli's programmatic API. */
record PicocliModel(Unit unit) implements FactFinder {
  static final String COMMAND_LINE = "picocli.CommandLine";
  static final String GENERATE_COMPLETION = "picocli.AutoComplete.GenerateCompletion";
  private static final String COMMAND_SPEC = "picocli.CommandLine.Model.CommandSpec";
  private static final String OPTION_SPEC = "picocli.CommandLine.Model.OptionSpec";

  /** The help and completion commands take none of the tool's options. */
  static boolean isBuiltIn(String type, Unit unit) {
    return unit.imports().is(type, "picocli.CommandLine.HelpCommand")
        || unit.imports().isFrom(type, "picocli.");
  }

  @Override
  public boolean applies() {
    return unit.mayUse("picocli");
  }

  @Override
  public void call(JavaCall call) {
    if (call.is(OPTION_SPEC, "builder")) {
      option(call);
    } else if (call.is(COMMAND_SPEC, "create") || call.is(COMMAND_SPEC, "wrapWithoutInspection")) {
      String name = Values.prose(call.chained("name"), call.scope());
      String summary = Values.prose(call.chained("description"), call.scope());
      unit.add(new Fact.Command(call.site(), specKey(call.node()), name, summary, true));
    } else if (call.is("picocli.AutoComplete", "bash")
        || call.is(GENERATE_COMPLETION, JavaCall.NEW)) {
      unit.add(new Fact.Completions(call.site()));
    } else if (call.name().equals("addSubcommand") || call.name().equals("addMixin")) {
      add(call);
    }
  }

  private void add(JavaCall call) {
    Expression receiver = call.receiver();
    if (receiver == null || call.arguments().isEmpty()) {
      return;
    }
    boolean asSubcommand = call.name().equals("addSubcommand");
    boolean named = call.arguments().size() > 1;
    String owner = keys(receiver, call.scope()).stream().findFirst().orElse("");
    List<String> parts = keys(call.arguments().get(named ? 1 : 0), call.scope());
    parts.forEach(part -> unit.add(new Fact.Includes(call.site(), owner, part, asSubcommand)));
    if (asSubcommand && named && !parts.isEmpty() && !call.text(0).contains(Values.UNKNOWN)) {
      unit.add(new Fact.Command(call.site(), parts.get(0), call.text(0), "", false));
    }
  }

  /** The keys that the command behind a command line, a spec or a user object may have. */
  private List<String> keys(Expression command, Scope scope) {
    Expression current = command;
    for (int step = 0; current != null && step < Types.MAX_STEPS; step++) {
      JavaCall call = JavaCall.of(current, scope, unit);
      String type = Types.origin(current, scope);
      if (current instanceof ThisExpr) {
        return List.of(scope.typeKey());
      } else if (!isBuiltIn(type, unit) && !isModel(type)) {
        return type.isEmpty() ? List.of() : unit.imports().keys(type);
      } else if (call == null) {
        current = scope.names().definition(current);
      } else if (call.name().equals(JavaCall.NEW) || call.name().equals("forAnnotatedObject")) {
        current = call.arguments().isEmpty() ? null : call.arguments().get(0);
      } else if (call.name().equals("create") || call.name().equals("wrapWithoutInspection")) {
        return List.of(specKey(current));
      } else {
        current = call.receiver();
      }
    }
    return List.of();
  }

  private boolean isModel(String type) {
    return unit.imports().is(type, COMMAND_LINE) || unit.imports().is(type, COMMAND_SPEC);
  }

  private String specKey(Node creation) {
    return unit.localKey(creation.getBegin().orElse(Position.HOME).toString());
  }

  private void option(JavaCall builder) {
    Scope scope = builder.scope();
    List<String> names =
        Values.texts(
            builder.arguments().stream().flatMap(a -> Values.elements(a).stream()).toList(), scope);
    if (names.isEmpty()) {
      unit.add(new Fact.ComputedOptions(builder.site()));
    }
    String type =
        builder.chained("type").stream()
            .filter(Expression::isClassExpr)
            .map(value -> Imports.simple(value.asClassExpr().getType().asString()))
            .findFirst()
            .orElse("");
    String arity = Values.prose(builder.chained("arity"), scope);
    String defaultValue = Values.prose(builder.chained("defaultValue"), scope);
    unit.add(
        new Fact.Option(
            builder.site(),
            owner(builder),
            names,
            arity.isEmpty() ? !type.matches("|[bB]oolean(?:\\[])?") : !arity.equals("0"),
            Values.prose(builder.chained("description"), scope),
            builder.chained("completionCandidates").stream()
                .flatMap(list -> Values.literals(list).stream())
                .toList(),
            type,
            !Variables.inPlaceholders(defaultValue).isEmpty(),
            builder.chained("scopeType").stream().anyMatch(v -> Names.of(v).equals("INHERIT"))));
  }

  private String owner(JavaCall builder) {
    return Syntax.around(builder.node()).stream()
        .filter(node -> node instanceof MethodCallExpr && Names.of(node).matches("add(?:Option)?"))
        .findFirst()
        .flatMap(add -> ((MethodCallExpr) add).getScope())
        .flatMap(spec -> keys(spec, builder.scope()).stream().findFirst())
        .orElse("");
  }
}
