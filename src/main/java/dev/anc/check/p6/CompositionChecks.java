package dev.anc.check.p6;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 6, in the order of the report. */
public final class CompositionChecks {
  private CompositionChecks() {}

  public static List<Check> all() {
    return List.of(
        new SurvivesClosedPipe(),
        new EndsCleanlyOnSigterm(),
        new ColourCanBeAvoided(),
        new PagerCanBeAvoided(),
        new PrintsCompletions(),
        new GlobalOptionsReachSubcommands(),
        new NetworkCallsTimeOut(),
        new BasicsNeedNoSetUp(),
        new OutputIsRepeatable(),
        new ReleasesItsStreams(),
        new CopesWithItsSurroundings(),
        new ReadsStdinForAFile(),
        new NamesFollowOneOrder(),
        new OperationsAreSubcommands(),
        new OffersColourChoice(),
        new UsesUsualNames());
  }
}
