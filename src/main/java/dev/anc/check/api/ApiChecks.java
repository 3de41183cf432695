package dev.anc.check.api;

import dev.anc.check.Check;
import dev.anc.evidence.Behavior;
import dev.anc.help.HelpCommand;
import java.util.List;

/** The checks of schema-first API command lines, in the order of the report. */
public final class ApiChecks {
  private ApiChecks() {}

  public static List<Check> all() {
    return List.of(
        new ListsItsOperations(),
        new PrintsEachSchema(),
        new PrintsExamples(),
        new DryRunShowsTheRequest(),
        new ExamplesPassTheDryRun(),
        new ValidatesLocally(),
        new NamesItsCredentials(),
        new PrintsItsOpenApi());
  }

  /** By help that lists the three commands. */
  public static boolean isClaimed(Behavior tool) {
    return tool.topPage().commands().stream()
        .map(HelpCommand::name)
        .toList()
        .containsAll(List.of("operations", "schema", "api"));
  }
}
