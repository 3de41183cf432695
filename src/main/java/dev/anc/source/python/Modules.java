package dev.anc.source.python;

import dev.anc.source.Fact;
import dev.anc.source.scripting.Script;
import dev.anc.source.scripting.ScriptFacts;
import dev.anc.source.syntax.Node;
import dev.anc.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The top-level modules that a Python file imports, and what each tells by itself. */
final class Modules {
  private static final Set<String> PARSERS =
      Words.set(
          "argparse optparse getopt click typer docopt fire cleo cyclopts configargparse argh");
  private static final Set<String> JSON = Words.set("json orjson ujson simplejson msgspec");
  private static final Set<String> COMPLETIONS = Words.set("argcomplete shtab click_completion");

  /** A name of these is the library, also where a module of the project's own hands it on. */
  static final Set<String> LIBRARIES =
      Words.set("click typer argparse requests httpx questionary colorama");

  private final Map<String, Node> imported = new LinkedHashMap<>();

  Modules(Script script) {
    for (Node statement : script.nodes("import_statement", "import_from_statement")) {
      List<Node> modules =
          statement.field("module_name").map(List::of).orElseGet(statement::children);
      for (Node module : modules) {
        String name = module.text().replaceFirst("(?s)[.\\s].*", "");
        imported.putIfAbsent(script.dialect().canonical(name), statement);
      }
      statement.children().stream()
          .map(Node::text)
          .filter(LIBRARIES::contains)
          .forEach(name -> imported.putIfAbsent(name, statement));
    }
  }

  boolean has(String module) {
    return imported.containsKey(module);
  }

  void read(ScriptFacts facts) {
    imported.forEach(
        (name, at) -> {
          if (PARSERS.contains(name)) {
            facts.add(new Fact.ParserLibrary(facts.site(at), name));
          } else if (JSON.contains(name)) {
            facts.add(new Fact.JsonLibrary(facts.site(at), name));
          } else if (COMPLETIONS.contains(name)) {
            facts.add(at, Fact.Completions::new);
          }
        });
  }
}
