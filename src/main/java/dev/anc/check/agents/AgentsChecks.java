package dev.anc.check.agents;

import dev.anc.check.Check;
import dev.anc.evidence.Behavior;
import java.util.List;

/** The checks of AGENTS-CLI, in the order of the report. */
public final class AgentsChecks {
  private AgentsChecks() {}

  public static List<Check> all() {
    return List.of(
        new HasAgentsCommand(),
        new OrientsTheAgent(),
        new TopicsHavePages(),
        new RefusesAnUnknownTopic(),
        new HelpSignalsTheGuide(),
        new PagesAreMarkdown(),
        new CoversTheCoreTopics(),
        new PagesAreAuthored(),
        new PagesWorkOffline());
  }

  /** By help that presents {@code agents} as meant for AI agents. To manage agents is no claim. */
  public static boolean isClaimed(Behavior tool) {
    return HelpSignalsTheGuide.presentsIt(tool);
  }
}
