package dev.anc.check.p8;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 8, in the order of the report. */
public final class BundleChecks {
  private BundleChecks() {}

  public static List<Check> all() {
    return List.of(new InstallsItsBundle(), new InstallsForAllHosts(), new UpdatesItsBundle());
  }
}
