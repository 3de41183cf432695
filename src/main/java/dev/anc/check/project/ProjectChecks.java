package dev.anc.check.project;

import dev.anc.check.Check;
import java.util.List;

/** The checks of a project's files, in the order of the report. */
public final class ProjectChecks {
  private ProjectChecks() {}

  public static List<Check> all() {
    return List.of(
        new ShipsItsSchema(),
        new ErrorsHaveAHome(),
        new DeclaresDryRun(),
        new HasAgentsFile(),
        new HasCompletions(),
        new UsesParserAndJsonLibraries(),
        new HasABundle(),
        new SkillsAreValid());
  }
}
