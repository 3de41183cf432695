package dev.anc.check.p2;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 2, in the order of the report. */
public final class OutputChecks {
  private OutputChecks() {}

  public static List<Check> all() {
    return List.of(
        new PrintsJson(),
        new OutputIsComplete(),
        new JsonKeepsItsShape(),
        new ErrorsGoToStderr(),
        new UsageHasItsOwnExitCode(),
        new ErrorsAreJsonObjects(),
        new PrintsItsSchema(),
        new OutputFitsItsSchema(),
        new JsonHasOneEnvelope(),
        new JsonHasAShortForm(),
        new OffersMoreFormats(),
        new OffersRawOutput());
  }
}
