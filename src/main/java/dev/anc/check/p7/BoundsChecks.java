package dev.anc.check.p7;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 7, in the order of the report. */
public final class BoundsChecks {
  private BoundsChecks() {}

  public static List<Check> all() {
    return List.of(
        new CanBeQuiet(),
        new ListsAreBounded(),
        new CanBeVerbose(),
        new ListsTakeALimit(),
        new WaitsTakeATimeout(),
        new ListsCanBePaged(),
        new ProgressStaysOffPipes(),
        new ShowsWholeValues(),
        new ListsAreComplete());
  }
}
