package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Entry points, exits, bare handlers and enums. */
final class PythonStatements {
  private final Script script;
  private final ScriptFacts facts;

  PythonStatements(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
  }

  void read() {
    Node root = script.nodes().get(0);
    if (facts.path().matches("(?:.*/)?(?:__main__\\.py|[^/.]+)")) {
      facts.add(root, Fact.EntryPoint::new);
    }
    for (Node node : script.nodes()) {
      if (isMainGuard(node)) {
        facts.add(node, Fact.EntryPoint::new);
      } else if (isMainFunction(node)) {
        facts.add(node, Fact.EntryPoint::new);
        facts.returnedCodes(node);
      } else if (node.is("except_clause") && node.children().size() == 1) {
        facts.add(node, Fact.BareExcept::new);
      } else if (node.is("class_definition")) {
        readEnum(node);
      } else if (node.is("raise_statement")) {
        node.first()
            .filter(raised -> script.path(raised).equals("SystemExit"))
            .ifPresent(raised -> facts.exit(raised, Optional.empty(), true));
      }
    }
    script.calls().forEach(this::readExit);
  }

  /** Any comparison of the two counts, whatever its order, operator and brackets. */
  private boolean isMainGuard(Node node) {
    return node.is("comparison_operator", "match_statement", "call")
        && script.hasName("__name__")
        && (!node.is("call")
            || script.call(node).filter(it -> it.isNamed("endswith", "__eq__")).isPresent())
        && Script.shallow(node).anyMatch(part -> ScriptNodes.lastName(part).equals("__name__"))
        && script.strings(node).contains("__main__");
  }

  private boolean isMainFunction(Node node) {
    return node.is("function_definition")
        && node.textOf("name").equals("main")
        && script.scopeAround(node).is("module");
  }

  private void readExit(ScriptCall call) {
    Optional<Node> code =
        call.arg(0).or(() -> call.keyword("code")).or(() -> call.keyword("status"));
    if (call.is("sys.exit", "os._exit", "exit", "quit", "SystemExit")) {
      facts.exit(call.at(), code, true);
    } else if (call.is("typer.Exit", "click.exceptions.Exit")
        || (call.isNamed("exit") && Script.mentions(call.callee(), "ctx", "context", "parser"))) {
      facts.exit(call.at(), code, false);
    }
  }

  private void readEnum(Node type) {
    if (script.dialect().bases(type).stream()
        .noneMatch(it -> script.path(it).startsWith("enum."))) {
      return;
    }
    List<String> values =
        type.field("body").map(Node::children).orElse(List.of()).stream()
            .map(ScriptNodes::bare)
            .filter(ScriptNodes::isAssignment)
            .map(
                member ->
                    member
                        .field("right")
                        .flatMap(script::string)
                        .orElse(member.textOf("left").toLowerCase(Locale.ROOT)))
            .toList();
    facts.add(new Fact.Enumeration(facts.site(type), type.textOf("name"), values));
  }
}
