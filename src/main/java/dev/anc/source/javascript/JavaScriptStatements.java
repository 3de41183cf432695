package dev.anc.source.javascript;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptCall;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.scripting.ScriptNodes;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Entry points, exits, empty handlers and enums. */
final class JavaScriptStatements {
  private static final Pattern ON_PURPOSE = Words.prose("_\\w*|.*(?:ignore|unused|expected).*");

  private final Script script;
  private final ScriptFacts facts;

  JavaScriptStatements(Script script, ScriptFacts facts) {
    this.script = script;
    this.facts = facts;
  }

  void read() {
    for (Node node : script.nodes()) {
      if (node.is("hash_bang_line") || isMainGuard(node)) {
        facts.add(node, Fact.EntryPoint::new);
      } else if (node.is("catch_clause") && isSwallowed(node)) {
        facts.add(node, Fact.SwallowedException::new);
      } else if (node.is("enum_declaration")) {
        readEnum(node);
      } else if (node.is("assignment_expression")
          && node.field("left")
              .filter(it -> script.path(it).equals("process.exitCode"))
              .isPresent()) {
        facts.exit(node, node.field("right"), false);
      }
    }
    for (ScriptCall call : script.calls()) {
      if (call.is("process.exit", "Deno.exit")) {
        facts.exit(call.at(), call.arg(0), true);
      } else if (call.isNamed("main") && script.scopeAround(call.node()).is("program")) {
        facts.add(call.at(), Fact.EntryPoint::new);
      }
    }
  }

  private boolean isMainGuard(Node node) {
    return node.is("member_expression")
        && ScriptNodes.lastName(node).equals("main")
        && node.field("object")
            .filter(it -> it.is("meta_property") || ScriptNodes.lastName(it).equals("require"))
            .isPresent();
  }

  private static boolean isSwallowed(Node handler) {
    return handler.field("body").filter(body -> body.children().isEmpty()).isPresent()
        && handler.walk().stream().noneMatch(Node::isComment)
        && !ON_PURPOSE.matcher(handler.textOf("parameter")).matches();
  }

  private void readEnum(Node type) {
    List<String> values =
        type.field("body").map(Node::children).orElse(List.of()).stream()
            .map(
                member ->
                    member.field("value").flatMap(script::string).orElse(ScriptNodes.key(member)))
            .toList();
    facts.add(new Fact.Enumeration(facts.site(type), type.textOf("name"), values));
  }
}
