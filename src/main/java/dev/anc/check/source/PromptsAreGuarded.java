package dev.anc.check.source;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import java.util.EnumSet;
import java.util.List;

final class PromptsAreGuarded extends SourceCheck {
  PromptsAreGuarded() {
    super(
        Layer.PROJECT,
        EnumSet.allOf(Language.class),
        Rule.must("p1-non-interactive-source", "Each prompt is behind a terminal test or an option")
            .covers("p1-must-no-interactive")
            .why("One prompt on a path that no test takes is enough to stall an agent.")
            .how(
                "Finds prompts in the source. Each must stand behind a test that stdin is a terminal, or behind an option such as `--yes`, in its own function or in every caller. One that only asks for a value that an option left out is behind that option. Reading piped data is no prompt.")
            .blindSpot("Guards further up than four calls, or reached through a callback.")
            .fix(
                "Before asking, test that stdin is a terminal; if it is not, fail with an error that names the option to pass. A test of stdout does not count."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Prompt> prompts = sources.all(Fact.Prompt.class);
    if (prompts.isEmpty()) {
      return Outcome.notApplicable("no prompt in " + extent(sources));
    }
    List<Fact.Prompt> open =
        prompts.stream().filter(prompt -> !sources.canBeAvoided(prompt)).toList();
    return open.isEmpty()
        ? Outcome.declared(
            "a terminal test or an option stands before " + Quote.count(prompts.size(), "prompt"))
        : missedAt(
            "no terminal test or option stands before "
                + open.size()
                + " of "
                + Quote.count(prompts.size(), "prompt"),
            open);
  }
}
