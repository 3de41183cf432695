package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.type.Type;
import dev.anc.source.Fact;
import java.util.List;
import java.util.stream.Stream;

/** The commands and options of args4j. */
record Args4j(Unit unit) implements FactFinder {
  static final String OPTION = "org.kohsuke.args4j.Option";

  @Override
  public boolean applies() {
    return unit.mayUse("org.kohsuke.args4j");
  }

  @Override
  public void node(Node node, Scope scope) {
    if (node instanceof BodyDeclaration<?> member) {
      Annotation.find(member, OPTION, scope, unit)
          .ifPresent(found -> option(found, Annotation.valueType(member)));
      Annotation.find(member, "org.kohsuke.args4j.spi.SubCommands", scope, unit)
          .ifPresent(this::subcommands);
    }
  }

  private void option(Annotation option, Type type) {
    unit.add(
        new Fact.Option(
            option.site(),
            option.scope().typeKey(),
            Stream.concat(option.texts("name").stream(), option.texts("aliases").stream()).toList(),
            !Types.isBoolean(type),
            option.prose("usage"),
            List.of(),
            Imports.simple(Types.element(type)),
            false,
            false));
  }

  private void subcommands(Annotation list) {
    String owner = list.scope().typeKey();
    unit.add(new Fact.Command(list.site(), owner, "", "", true));
    for (Expression value : list.values("value")) {
      if (value instanceof AnnotationExpr entry) {
        Annotation command = new Annotation(entry, list.scope(), unit);
        for (String type : command.classes("impl")) {
          String key = unit.imports().keys(type).get(0);
          unit.add(new Fact.Command(command.site(), key, command.prose("name"), "", false));
          unit.include(command.site(), owner, type, true);
        }
      }
    }
  }
}
