package dev.anc.check.p3;

import dev.anc.check.Check;
import dev.anc.text.Internal;
import java.util.List;

/** The checks of principle 3, in the order of the report. */
public final class HelpChecks {
  private HelpChecks() {}

  public static List<Check> all() {
    return List.of(
        new PrintsHelp(),
        new PrintsVersion(),
        new HelpHasExamples(),
        new SubcommandsHaveHelp(),
        new SubcommandsHaveExamples(),
        new HelpWritesNothing(),
        new HelpIsTrue(),
        new DocsAreTrue(),
        new ExamplesComeInPairs(),
        new HelpHasTwoDepths(),
        new OffersExamples());
  }

  /** Those that the standard 0.6 adds. */
  @Internal
  public static List<Check> added() {
    return List.of(new HasAShortVersionOption(), new ListsCommandsByName());
  }
}
