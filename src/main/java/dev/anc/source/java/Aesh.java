package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.type.Type;
import dev.anc.source.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands and options of the Aesh parser. */
record Aesh(Unit unit) implements FactFinder {
  private static final String PACKAGE = "org.aesh.command.";

  @Override
  public boolean applies() {
    return unit.mayUse("org.aesh");
  }

  @Override
  public void node(Node node, Scope scope) {
    if (!(node instanceof BodyDeclaration<?> member)) {
      return;
    }
    find(member, scope, "CommandDefinition", "GroupCommandDefinition").ifPresent(this::command);
    if (member instanceof FieldDeclaration field) {
      Type type = Annotation.valueType(field);
      find(field, scope, "option.Option", "option.OptionList")
          .ifPresent(option -> option(option, field.getVariable(0)));
      find(field, scope, "option.Mixin")
          .ifPresent(
              mixin -> unit.include(mixin.site(), scope.typeKey(), Names.ofType(type), false));
    }
  }

  @Override
  public void call(JavaCall call) {
    if (call.isOn("org.aesh.util.completer.ShellCompletionGenerator")) {
      unit.add(new Fact.Completions(call.site()));
    }
  }

  private Optional<Annotation> find(BodyDeclaration<?> member, Scope scope, String... names) {
    return Stream.of(names)
        .flatMap(name -> Annotation.find(member, PACKAGE + name, scope, unit).stream())
        .findFirst();
  }

  private void command(Annotation command) {
    String key = command.scope().typeKey();
    unit.add(
        new Fact.Command(
            command.site(), key, command.prose("name"), command.prose("description"), true));
    command.classes("groupCommands").forEach(type -> unit.include(command.site(), key, type, true));
  }

  private void option(Annotation option, VariableDeclarator field) {
    List<String> names = new ArrayList<>();
    for (Expression letter : option.values("shortName")) {
      letter.ifCharLiteralExpr(literal -> names.add("-" + literal.getValue()));
    }
    names.add("--" + option.texts("name").stream().findFirst().orElse(field.getNameAsString()));
    unit.add(
        new Fact.Option(
            option.site(),
            option.scope().typeKey(),
            List.copyOf(names),
            option.values("hasValue").isEmpty()
                ? !Types.isBoolean(field.getType())
                : option.isTrue("hasValue"),
            option.prose("description"),
            option.texts("allowedValues"),
            Imports.simple(Types.element(field.getType())),
            !Variables.inPlaceholders(option.prose("defaultValue")).isEmpty(),
            option.isTrue("inherited")));
  }
}
