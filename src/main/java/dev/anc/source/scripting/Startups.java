package dev.anc.source.scripting;

import dev.anc.source.Fact;
import dev.anc.source.Wording;
import dev.anc.source.syntax.Node;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;

/** The servers, pagers and browsers that Python or JavaScript code starts. */
public record Startups(Script script, ScriptFacts facts) {
  private static final Pattern SHORT_LIVED =
      Pattern.compile(
          "\\b(?:o?auth2?|log-?in|sign-?in|(?:free|available|unused|check|find|get|is)-port)\\b");

  /** One that waits for a sign-in's redirect, or only tries a port, does not stay. */
  public void readServer(ScriptCall start) {
    String file = facts.path().substring(facts.path().lastIndexOf('/') + 1);
    if (!SHORT_LIVED.matcher(Words.kebab(file + " " + script.functionName(start.node()))).find()) {
      facts.add(start.at(), Fact.Server::new);
    }
  }

  /** Reads a call that starts a program, which may be a pager or a browser. */
  public void readProgram(ScriptCall start) {
    Optional<Node> program =
        start
            .arg(0)
            .map(given -> ScriptNodes.isList(script.value(given)) ? script.value(given) : given)
            .flatMap(given -> ScriptNodes.isList(given) ? given.first() : Optional.of(given));
    if (program.isEmpty()) {
      return;
    }
    String line = script.text(program);
    String first = Parts.afterLast(Parts.before(line, " "), "/");
    if (Wording.isPager(first)
        || Wording.isPager(Parts.before(Parts.afterLast(line, "|").strip(), " "))
        || Script.mentions(program.get(), "pager")
        || script.strings(program.get()).contains("PAGER")) {
      facts.add(new Fact.Pager(facts.site(start.at()), false));
    }
    if ((Wording.isOpener(first) || first.equals("open"))
        && Script.mentions(start.node(), "url", "uri")) {
      facts.add(start.at(), Fact.Browser::new);
    }
  }
}
