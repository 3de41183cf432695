package dev.anc.source.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.anc.source.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method call, a method reference, or a constructor call, whose name is {@code new}.
 *
 * @param receiver null for a constructor and for a call by a bare name
 */
record JavaCall(
    Expression node,
    String name,
    @Nullable Expression receiver,
    List<Expression> arguments,
    Scope scope,
    Unit unit) {
  static final String NEW = "new";

  static @Nullable JavaCall of(Node node, Scope scope, Unit unit) {
    if (node instanceof MethodCallExpr call) {
      Expression receiver = call.getScope().orElse(null);
      return new JavaCall(call, call.getNameAsString(), receiver, call.getArguments(), scope, unit);
    }
    if (node instanceof ObjectCreationExpr creation) {
      return new JavaCall(creation, NEW, null, creation.getArguments(), scope, unit);
    }
    return node instanceof MethodReferenceExpr reference
        ? new JavaCall(
            reference, reference.getIdentifier(), reference.getScope(), List.of(), scope, unit)
        : null;
  }

  /** The type at which the chain of calls starts, as it is written. */
  String origin() {
    return Types.origin(receiver == null ? node : receiver, scope);
  }

  /** Whether the call, or the chain that it is in, starts at one of these qualified types. */
  boolean isOn(String... types) {
    boolean bare = receiver == null && !name.equals(NEW);
    if (bare && scope.names().method(name) != null) {
      return false;
    }
    String origin = origin();
    for (String type : types) {
      if (bare ? unit.imports().hasStatic(type, name) : unit.imports().is(origin, type)) {
        return true;
      }
    }
    return false;
  }

  boolean is(String type, String method) {
    return name.equals(method) && isOn(type);
  }

  /** The text of an argument, which may be or hold {@link Values#UNKNOWN}. */
  String text(int index) {
    return index < arguments.size() ? Values.text(arguments.get(index), scope) : Values.UNKNOWN;
  }

  /** This call and those that are chained behind it. */
  List<JavaCall> chain() {
    List<JavaCall> chain = new ArrayList<>();
    JavaCall link = this;
    while (link != null && chain.size() < Types.MAX_STEPS) {
      chain.add(link);
      Expression current = link.node;
      link =
          current.getParentNode().orElse(null) instanceof MethodCallExpr next
                  && next.getScope().filter(start -> Syntax.same(start, current)).isPresent()
              ? of(next, scope, unit)
              : null;
    }
    return chain;
  }

  /** The arguments of the chained calls with one of these names. */
  List<Expression> chained(String... names) {
    return chain().stream()
        .filter(link -> List.of(names).contains(link.name))
        .flatMap(link -> link.arguments.stream())
        .toList();
  }

  Site site() {
    return unit.site(node, scope);
  }
}
