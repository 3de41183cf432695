package dev.anc.check.project;

import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Evidence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class HasABundle extends Check {
  HasABundle() {
    super(
        Layer.PROJECT,
        Rule.should("p8-bundle-exists", "AGENTS.md or SKILL.md names and describes the tool")
            .covers("p8-should-bundle-exists")
            .why("An agent's host reads the front matter to decide when to load the page at all.")
            .how(
                "Looks at the root for an `AGENTS.md` or `SKILL.md` whose YAML front matter has a `name` and a `description`.")
            .blindSpot("The quality of the page.")
            .fix(
                "Open `AGENTS.md` with four lines: `---`, `name: todo`, `description: What it does, and when to use it.`, `---`. A `SKILL.md` serves too, but is a bundle that the tool is then asked to install."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    Outcome miss = Outcome.absent("there is no AGENTS.md or SKILL.md at the root");
    for (String name : List.of("AGENTS.md", "SKILL.md")) {
      Optional<FrontMatter> head = evidence.project().text(name).map(FrontMatter::of);
      if (head.isEmpty()) {
        continue;
      }
      Optional<String> fault =
          head.get()
              .fault()
              .or(
                  () ->
                      Stream.of("name", "description")
                          .filter(field -> head.get().field(field).isEmpty())
                          .findFirst()
                          .map(field -> "has no `" + field + "` in its front matter"));
      if (fault.isEmpty()) {
        return Outcome.declared(name + " has front matter with a name and a description");
      }
      miss = Outcome.missedIn(name, head.get().faultLine(), name + " " + fault.get());
    }
    return miss;
  }
}
