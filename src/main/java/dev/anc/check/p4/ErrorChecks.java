package dev.anc.check.p4;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 4, in the order of the report. */
public final class ErrorChecks {
  private ErrorChecks() {}

  public static List<Check> all() {
    return List.of(
        new RejectsBadArguments(),
        new RejectsUnknownCommands(),
        new FailuresExitNonZero(),
        new ErrorsAreActionable(),
        new FailsWithoutTrace(),
        new ErrorsFollowTheFormat(),
        new RejectionListsChoices(),
        new ChecksBeforeItCalls(),
        new InputIsUsed());
  }
}
