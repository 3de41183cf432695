package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.VoidType;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One use of an annotation, and its values. */
record Annotation(AnnotationExpr node, Scope scope, Unit unit) {
  static Optional<Annotation> find(
      NodeWithAnnotations<?> annotated, String qualified, Scope scope, Unit unit) {
    for (AnnotationExpr annotation : annotated.getAnnotations()) {
      if (unit.imports().is(annotation.getNameAsString(), qualified)) {
        return Optional.of(new Annotation(annotation, scope, unit));
      }
    }
    return Optional.empty();
  }

  /** The type of a field or parameter, or the one that a setter takes or a getter gives. */
  static Type valueType(Node annotated) {
    if (annotated instanceof FieldDeclaration field) {
      return field.getVariable(0).getType();
    }
    if (annotated instanceof MethodDeclaration method && method.getParameters().isNonEmpty()) {
      return method.getParameter(0).getType();
    }
    return annotated instanceof NodeWithType<?, ?> typed ? typed.getType() : new VoidType();
  }

  /** Empty if the attribute is not given. */
  List<Expression> values(String attribute) {
    if (node instanceof SingleMemberAnnotationExpr single && attribute.equals("value")) {
      return Values.elements(single.getMemberValue());
    }
    if (!(node instanceof NormalAnnotationExpr normal)) {
      return List.of();
    }
    return normal.getPairs().stream()
        .filter(pair -> pair.getNameAsString().equals(attribute))
        .flatMap(pair -> Values.elements(pair.getValue()).stream())
        .toList();
  }

  List<String> texts(String attribute) {
    return Values.texts(values(attribute), scope);
  }

  String prose(String attribute) {
    return Values.prose(values(attribute), scope);
  }

  boolean isTrue(String attribute) {
    return values(attribute).stream()
        .anyMatch(v -> v instanceof BooleanLiteralExpr b && b.getValue());
  }

  boolean isConstant(String attribute, String name) {
    return values(attribute).stream().anyMatch(value -> Names.of(value).equals(name));
  }

  /** The written types of class literals. */
  List<String> classes(String attribute) {
    return values(attribute).stream()
        .filter(Expression::isClassExpr)
        .map(value -> Names.ofType(value.asClassExpr().getType()))
        .toList();
  }

  Site site() {
    return unit.site(node, scope);
  }

  /** The parser asks for this option's value, but unless it is required only when it is given. */
  Fact.Prompt prompt(boolean required) {
    return new Fact.Prompt(unit.site(node, "", required ? Set.of() : Set.of(Guard.PROMPT_OPTION)));
  }
}
