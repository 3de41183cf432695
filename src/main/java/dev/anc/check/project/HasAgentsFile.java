package dev.anc.check.project;

import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Quote;
import java.util.Optional;

final class HasAgentsFile extends Check {
  HasAgentsFile() {
    super(
        Layer.PROJECT,
        Rule.should("p6-agents-md", "AGENTS.md is at the root")
            .why(
                "Coding agents read that file first, to learn how to build, test and use the project.")
            .how("Looks for an `AGENTS.md` at the root that has some text.")
            .blindSpot("Whether the text is useful or true.")
            .fix(
                "Write `AGENTS.md` at the root: what the tool is, and how to build, test and call it. Open it with YAML front matter that has `name` and `description`."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    Optional<String> text = evidence.project().text("AGENTS.md");
    if (text.filter(found -> !found.isBlank()).isPresent()) {
      return Outcome.declared("AGENTS.md has " + Quote.count(text.get().lines().count(), "line"));
    }
    return text.isPresent()
        ? Outcome.missedIn("AGENTS.md", 1, "AGENTS.md is empty")
        : Outcome.absent("there is no AGENTS.md at the root");
  }
}
