package dev.anc.check.source;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import java.util.List;

final class DefinesErrorTypes extends SourceCheck {
  DefinesErrorTypes() {
    super(
        Rule.should("p4-error-types", "Defines its own error types")
            .covers("p4-should-structured-enum")
            .why(
                "A closed set of errors is what gives each one a stable class and exit code for an agent to branch on.")
            .how("Looks for a type of the project's own that is an error or an exception.")
            .blindSpot("Whether the types are used, and whether the set is closed.")
            .fix(
                "In a file or package of its own, named for errors, define an error type with a kind (usage, config, not found and so on), and map each kind to a named exit code."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<String> names =
        sources.all(Fact.ErrorType.class).stream().map(Fact.ErrorType::name).toList();
    return names.isEmpty()
        ? Outcome.absent("no error type of its own in " + extent(sources))
        : Outcome.declared("it defines " + Quote.list(names));
  }
}
