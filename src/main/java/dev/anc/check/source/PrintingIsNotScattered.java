package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import java.util.List;

final class PrintingIsNotScattered extends SourceCheck {
  PrintingIsNotScattered() {
    super(
        Rule.should("p7-naked-println", "Printing is not scattered")
            .why(
                "A print deep in the logic ignores `--quiet` and `--json`, and lands in the middle of an agent's data.")
            .how(
                "Finds direct prints to stdout outside the entry point, the files that declare commands, and functions, files or packages named for output. One behind a debug option is left alone.")
            .blindSpot("Output code under an unusual name.")
            .fix("Return the value and let the command print it, or hand the function a writer."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.Print> scattered =
        Printing.scattered(sources).stream()
            .filter(print -> !sources.isGuarded(print.site(), Guard.DEBUG))
            .toList();
    return scattered.isEmpty()
        ? Outcome.declared(
            "no print to stdout outside the output code and the commands, in " + extent(sources))
        : missedAt(
                Quote.count(scattered.size(), "print")
                    + " to stdout outside the output code and the commands",
                scattered)
            .inferred();
  }
}
