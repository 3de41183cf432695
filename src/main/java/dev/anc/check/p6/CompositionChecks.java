package dev.anc.check.p6;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 6, in the order of the report. */
public final class CompositionChecks {
  private CompositionChecks() {}

  public static List<Check> all() {
    return List.of(new SurvivesClosedPipe(), new ColourCanBeAvoided(), new PagerCanBeAvoided());
  }
}
