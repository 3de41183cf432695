package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.UsageText;
import dev.anc.source.syntax.Node;
import dev.anc.text.Internal;
import java.util.List;

/** The usage texts of a Python or JavaScript file that calls docopt. */
@Internal
public record UsageTexts(Script script, ScriptFacts facts) {
  public void read() {
    List<ScriptCall> parses =
        script.calls().stream().filter(call -> call.isNamed("docopt")).toList();
    if (parses.isEmpty() && !isACommandsOwnPage()) {
      return;
    }
    for (ScriptCall parse : parses) {
      facts.add(new Fact.Parse(facts.site(parse.at()), script.hasName("DocoptExit")));
    }
    for (Node text : script.nodes("string", "template_string")) {
      UsageText.factsOf(ScriptNodes.unquote(text), facts.site(text)).forEach(facts::add);
    }
  }

  /** A module may keep its page as its docstring, for another one to parse. */
  private boolean isACommandsOwnPage() {
    return script
        .nodes()
        .get(0)
        .first()
        .map(ScriptNodes::bare)
        .filter(ScriptNodes::isString)
        .filter(text -> text.text().matches("(?s).*\\bUsage:.*\\n\\s*Options:\\s+-.*"))
        .filter(
            text ->
                facts.all(Fact.ParserLibrary.class).stream()
                    .allMatch(library -> library.name().equals("docopt")))
        .isPresent();
  }
}
