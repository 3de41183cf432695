package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;

/** A function with its decorators. */
record Decorated(Node function, List<Node> decorators) {
  static List<Decorated> all(Script script) {
    return script.nodes("decorated_definition").stream()
        .flatMap(node -> of(node).stream())
        .toList();
  }

  private static Optional<Decorated> of(Node node) {
    List<Node> decorators =
        node.children().stream()
            .filter(child -> child.is("decorator"))
            .flatMap(child -> child.first().stream())
            .toList();
    return node.field("definition").map(function -> new Decorated(function, decorators));
  }

  /** What a decorator calls, or the decorator itself. */
  static Node callee(Node decorator) {
    return decorator.field("function").orElse(decorator);
  }

  String name() {
    return function.textOf("name");
  }

  Optional<Node> decorator(String... names) {
    return decorators.stream()
        .filter(each -> List.of(names).contains(ScriptNodes.lastName(callee(each))))
        .findFirst();
  }

  /** The command that a decorator of click or typer makes of the function. */
  Fact.Command command(Node decorator, String key, boolean top, Script script, ScriptFacts facts) {
    Optional<ScriptCall> call = script.call(decorator);
    String name =
        call.flatMap(made -> made.arg(0).or(() -> made.keyword("name")))
            .flatMap(script::string)
            .orElse(Words.kebab(name()).replaceFirst("-(?:command|cmd|group|grp)$", ""));
    Optional<Node> help =
        call.flatMap(made -> made.keyword("help"))
            .or(() -> function.field("body").flatMap(Node::first));
    String summary = script.text(help).strip().lines().findFirst().orElse("");
    return new Fact.Command(facts.site(decorator), key, top ? "" : name, summary, top);
  }
}
