package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import dev.anc.source.Fact;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands of Spring Shell, which are methods, and their options, which are parameters. */
record SpringShell(Unit unit) implements FactFinder {
  static final String PACKAGE = "org.springframework.shell.";

  /** The annotations of its second, third and fourth version. */
  private static final List<String> COMMANDS =
      List.of(
          "standard.ShellMethod", "command.annotation.Command", "core.command.annotation.Command");

  private static final List<String> OPTIONS =
      List.of(
          "standard.ShellOption", "command.annotation.Option", "core.command.annotation.Option");

  @Override
  public boolean applies() {
    return unit.mayUse(PACKAGE);
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof MethodDeclaration method) {
      find(method, COMMANDS, scope).ifPresent(command -> command(command, method));
    }
  }

  private Optional<Annotation> find(
      NodeWithAnnotations<?> annotated, List<String> names, Scope scope) {
    return names.stream()
        .flatMap(name -> Annotation.find(annotated, PACKAGE + name, scope, unit).stream())
        .findFirst();
  }

  private void command(Annotation command, MethodDeclaration method) {
    String key = command.scope().typeKey() + "#" + method.getNameAsString();
    List<String> words =
        Stream.of("key", "command", "name")
            .flatMap(attribute -> command.texts(attribute).stream())
            .toList();
    // Several keys are aliases, and several other words are the steps of one path.
    String path =
        command.values("key").isEmpty()
            ? String.join(" ", words)
            : words.stream().findFirst().orElse("");
    String name =
        path.isBlank() ? Words.kebab(method.getNameAsString()) : Parts.afterLast(path.strip(), " ");
    unit.add(
        new Fact.Command(
            command.site(),
            key,
            name,
            (command.prose("description") + " " + command.prose("value")).strip(),
            false));
    for (Parameter parameter : method.getParameters()) {
      if (!Names.ofType(parameter.getType()).endsWith("Context")) {
        option(parameter, key, command.scope());
      }
    }
  }

  private void option(Parameter parameter, String owner, Scope scope) {
    Optional<Annotation> option = find(parameter, OPTIONS, scope);
    List<String> names =
        option.stream()
            .flatMap(
                found ->
                    Stream.of("value", "longNames", "longName")
                        .flatMap(attribute -> found.texts(attribute).stream()))
            .map(name -> name.startsWith("-") ? name : "--" + name)
            .toList();
    unit.add(
        new Fact.Option(
            unit.site(parameter, scope),
            owner,
            names.isEmpty() ? List.of("--" + Words.kebab(parameter.getNameAsString())) : names,
            !Types.isBoolean(parameter.getType()),
            option
                .map(found -> (found.prose("help") + " " + found.prose("description")).strip())
                .orElse(""),
            List.of(),
            Imports.simple(Types.element(parameter.getType())),
            false,
            false));
  }
}
