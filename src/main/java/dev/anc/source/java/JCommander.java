package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.type.Type;
import dev.anc.source.Fact;
import java.util.List;

/** JCommander's commands and options. */
record JCommander(Unit unit) implements FactFinder {
  static final String PARSER = "com.beust.jcommander.JCommander";
  static final String BUILDER = PARSER + ".Builder";
  static final String PARAMETER = "com.beust.jcommander.Parameter";

  @Override
  public boolean applies() {
    return unit.mayUse("com.beust.jcommander");
  }

  @Override
  public void node(Node node, Scope scope) {
    if (!(node instanceof BodyDeclaration<?> member)) {
      return;
    }
    Type type = Annotation.valueType(member);
    Annotation.find(member, PARAMETER, scope, unit).ifPresent(found -> option(found, type));
    Annotation.find(member, "com.beust.jcommander.ParametersDelegate", scope, unit)
        .ifPresent(found -> unit.include(found.site(), scope.typeKey(), Names.ofType(type), false));
    Annotation.find(member, "com.beust.jcommander.Parameters", scope, unit)
        .ifPresent(this::command);
  }

  private void command(Annotation command) {
    String summary = command.prose("commandDescription");
    command.texts("commandNames").stream()
        .findFirst()
        .map(
            name ->
                new Fact.Command(command.site(), command.scope().typeKey(), name, summary, false))
        .ifPresent(unit::add);
  }

  private void option(Annotation option, Type type) {
    if (option.isTrue("password")) {
      unit.add(option.prompt(option.isTrue("required")));
    }
    if (option.values("names").isEmpty()) {
      return;
    }
    int arity =
        option.values("arity").stream()
            .mapToInt(value -> Values.number(value).orElse(1))
            .findFirst()
            .orElse(Types.isBoolean(type) ? 0 : 1);
    unit.add(
        new Fact.Option(
            option.site(),
            option.scope().typeKey(),
            option.texts("names"),
            arity != 0,
            option.prose("description"),
            List.of(),
            Imports.simple(Types.element(type)),
            false,
            false));
  }

  @Override
  public void call(JavaCall call) {
    if (call.arguments().isEmpty()) {
      return;
    }
    String tool = unit.localKey("JCommander");
    if (call.name().equals("addCommand") && call.isOn(PARSER, BUILDER)) {
      boolean named = call.arguments().size() > 1;
      List<String> keys = keys(call.arguments().get(named ? 1 : 0), call.scope());
      unit.add(new Fact.Command(call.site(), tool, "", "", true));
      keys.forEach(key -> unit.add(new Fact.Includes(call.site(), tool, key, true)));
      if (named && !keys.isEmpty() && !call.text(0).contains(Values.UNKNOWN)) {
        unit.add(new Fact.Command(call.site(), keys.get(0), call.text(0), "", false));
      }
    } else if (call.is(PARSER, JavaCall.NEW)
        || (call.name().equals("addObject") && call.isOn(PARSER, BUILDER))) {
      keys(call.arguments().get(0), call.scope())
          .forEach(key -> unit.add(new Fact.Includes(call.site(), tool, key, false)));
    }
  }

  private List<String> keys(Expression object, Scope scope) {
    if (object instanceof ThisExpr) {
      return List.of(scope.typeKey());
    }
    String type = Types.origin(object, scope);
    return type.isEmpty() ? List.of() : unit.imports().keys(type);
  }
}
