package dev.anc.check.p5;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 5, in the order of the report. */
public final class RetryChecks {
  private RetryChecks() {}

  public static List<Check> all() {
    return List.of(
        new DestructionNeedsConsent(),
        new ReadsDoNotWrite(),
        new WritesOfferDryRun(),
        new DryRunChangesNothing(),
        new WritesAreIdempotent(),
        new RetriesSafely(),
        new ValuesComeBack(),
        new WritesAtOnceAreKept(),
        new FilesAreKept());
  }
}
