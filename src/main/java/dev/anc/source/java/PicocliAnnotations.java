package dev.anc.source.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.type.Type;
import dev.anc.source.Fact;
import java.util.ArrayList;
import java.util.List;

/** Commands and options that are declared with picocli's annotations. */
record PicocliAnnotations(Unit unit) implements FactFinder {
  static final String COMMAND = "picocli.CommandLine.Command";
  static final String OPTION = "picocli.CommandLine.Option";
  static final String PARAMETERS = "picocli.CommandLine.Parameters";
  static final String TOP_COMMAND = "io.quarkus.picocli.runtime.annotations.TopCommand";

  @Override
  public boolean applies() {
    return unit.mayUse("picocli");
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof TypeDeclaration<?> type) {
      Annotation.find(type, COMMAND, scope, unit).ifPresent(command -> type(type, command));
    } else if (node instanceof BodyDeclaration<?> member) {
      argument(member, member, scope.typeKey(), scope);
      Annotation.find(member, COMMAND, scope, unit).ifPresent(command -> method(member, command));
    } else if (node instanceof ClassExpr literal
        && unit.imports().is(Names.ofType(literal.getType()), PicocliModel.GENERATE_COMPLETION)) {
      unit.add(new Fact.Completions(unit.site(node, scope)));
    }
  }

  private void type(TypeDeclaration<?> type, Annotation command) {
    String key = command.scope().typeKey();
    String name = command.prose("name");
    boolean isAbstract = type.hasModifier(Modifier.Keyword.ABSTRACT);
    boolean starts =
        type.getMethods().stream().anyMatch(Syntax::isMain)
            || Annotation.find(type, TOP_COMMAND, command.scope(), unit).isPresent();
    boolean groups = !command.values("subcommands").isEmpty() || hasCommandMethods(type, command);
    // With no name and nothing to run, it only lends attributes to the commands that mix it in.
    boolean runs = !Types.supertypes(type).isEmpty();
    if (!isAbstract && (starts || groups || runs || !name.isEmpty())) {
      unit.add(
          new Fact.Command(command.site(), key, name, summary(command), !hasParent(type, command)));
    }
    attributes(command, key);
  }

  private boolean hasParent(TypeDeclaration<?> type, Annotation command) {
    return type.getFields().stream()
        .anyMatch(
            field ->
                Annotation.find(field, "picocli.CommandLine.ParentCommand", command.scope(), unit)
                    .isPresent());
  }

  private boolean hasCommandMethods(TypeDeclaration<?> type, Annotation command) {
    return type.getMethods().stream()
        .anyMatch(method -> Annotation.find(method, COMMAND, command.scope(), unit).isPresent());
  }

  private void method(BodyDeclaration<?> member, Annotation command) {
    if (!(member instanceof MethodDeclaration method)) {
      return;
    }
    Scope scope = command.scope();
    String key = scope.typeKey() + "#" + method.getNameAsString();
    String name = command.values("name").isEmpty() ? Names.of(method) : command.prose("name");
    unit.add(new Fact.Command(command.site(), key, name, summary(command), false));
    unit.add(new Fact.Includes(command.site(), scope.typeKey(), key, true));
    attributes(command, key);
    method.getParameters().forEach(parameter -> argument(parameter, parameter, key, scope));
  }

  private static String summary(Annotation command) {
    return (command.prose("header") + " " + command.prose("description")).strip();
  }

  private void attributes(Annotation command, String key) {
    for (String subcommand : command.classes("subcommands")) {
      if (!PicocliModel.isBuiltIn(subcommand, unit)) {
        unit.include(command.site(), key, subcommand, true);
      }
    }
  }

  private void argument(Node node, NodeWithAnnotations<?> annotated, String owner, Scope scope) {
    if (annotated.getAnnotations().isEmpty()) {
      return;
    }
    Type type = Annotation.valueType(node);
    Annotation.find(annotated, OPTION, scope, unit).ifPresent(found -> option(found, type, owner));
    Annotation.find(annotated, PARAMETERS, scope, unit)
        .filter(found -> found.isTrue("interactive"))
        .ifPresent(found -> unit.add(found.prompt(true)));
    Annotation.find(annotated, "picocli.CommandLine.Mixin", scope, unit)
        .or(() -> Annotation.find(annotated, "picocli.CommandLine.ArgGroup", scope, unit))
        .ifPresent(found -> unit.include(found.site(), owner, Types.element(type), false));
  }

  private void option(Annotation option, Type type, String owner) {
    List<String> names = new ArrayList<>(option.texts("names"));
    if (option.isTrue("negatable")) {
      option.texts("names").stream()
          .filter(name -> name.startsWith("--"))
          .map(
              name ->
                  name.startsWith("--no-") ? "--" + name.substring(5) : "--no" + name.substring(1))
          .forEach(names::add);
    }
    String arity = option.prose("arity");
    String valueType =
        option.classes("completionCandidates").stream()
            .filter(candidates -> Types.element(type).equals("String"))
            .findFirst()
            .orElse(Types.element(type));
    List<String> variables = Variables.inPlaceholders(option.prose("defaultValue"));
    unit.add(
        new Fact.Option(
            option.site(),
            owner,
            List.copyOf(names),
            arity.isEmpty() ? !Types.isBoolean(type) : !arity.equals("0"),
            option.prose("description"),
            List.of(),
            Imports.simple(valueType),
            !variables.isEmpty() || hasVariableInitializer(option),
            option.isConstant("scope", "INHERIT")));
    if (option.isTrue("interactive")) {
      unit.add(option.prompt(option.isTrue("required") && !arity.equals("0..1")));
    }
  }

  private static boolean hasVariableInitializer(Annotation option) {
    return option.node().getParentNode().orElse(null) instanceof FieldDeclaration field
        && Values.parts(field).stream().anyMatch(part -> Names.of(part).equals("getenv"));
  }
}
