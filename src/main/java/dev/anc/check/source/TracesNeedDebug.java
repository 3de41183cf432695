package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Guard;
import java.util.List;

final class TracesNeedDebug extends SourceCheck {
  TracesNeedDebug() {
    super(
        Rule.should("p4-stack-trace-source", "Traces are printed only under a debug option")
            .covers("p4-must-actionable-errors")
            .why(
                "A trace fills an agent's context with frames and tells it nothing about the next step.")
            .how(
                "Finds the places that print a stack trace. Each must stand behind a debug or verbose setting, in its own function or in every caller.")
            .blindSpot("Traces that a logger or the runtime prints.")
            .fix("Print the error's message, and the trace only under `--verbose` or `--debug`."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.TracePrint> open =
        sources.all(Fact.TracePrint.class).stream()
            .filter(print -> !sources.isGuarded(print.site(), Guard.DEBUG))
            .toList();
    return open.isEmpty()
        ? Outcome.declared("no trace is printed without a debug option in " + extent(sources))
        : missedAt(
            "a trace is printed whatever the options in " + Quote.count(open.size(), "place"),
            open);
  }
}
