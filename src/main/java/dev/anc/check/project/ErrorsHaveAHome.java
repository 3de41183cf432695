package dev.anc.check.project;

import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.source.SourceCheck;
import dev.anc.evidence.ProjectFiles;
import dev.anc.evidence.Sources;
import dev.anc.source.Fact;
import dev.anc.source.Language;
import dev.anc.text.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

final class ErrorsHaveAHome extends SourceCheck {
  private static final Set<String> WORDS =
      Words.set("error errors err errs exception exceptions exc failure failures");

  ErrorsHaveAHome() {
    super(
        Layer.PROJECT,
        EnumSet.allOf(Language.class),
        Rule.should("p4-error-module", "Errors have a file or package of their own")
            .covers("p4-should-structured-enum")
            .why(
                "With all errors in one place, their classes and exit codes can be listed, documented and kept stable.")
            .how(
                "Looks for an error type in a file or package that is named for errors, or in a file named after it.")
            .blindSpot("Error types that stand elsewhere as well.")
            .fix(
                "Define the error types in, or move them to, a file or package named `errors`, with their exit codes beside them."));
  }

  @Override
  protected Outcome judge(Sources sources, ProjectFiles project) {
    List<Fact.ErrorType> types = sources.all(Fact.ErrorType.class);
    return types.stream()
        .filter(ErrorsHaveAHome::isAtHome)
        .findFirst()
        .map(type -> Outcome.declared(type.name() + " stands in " + type.site().path()))
        .orElseGet(
            () ->
                missedAt(
                    types.isEmpty()
                        ? "it has no error types, and so no file for them"
                        : "error types stand only among other code",
                    types));
  }

  private static boolean isAtHome(Fact.ErrorType type) {
    List<String> parts = List.of(type.site().path().replaceFirst("\\.\\w+$", "").split("/", -1));
    return Words.kebab(parts.get(parts.size() - 1)).equals(Words.kebab(type.name()))
        || parts.subList(Math.max(0, parts.size() - 2), parts.size()).stream()
            .flatMap(part -> Words.of(part).stream())
            .anyMatch(WORDS::contains);
  }
}
