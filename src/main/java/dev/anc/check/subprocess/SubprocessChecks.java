package dev.anc.check.subprocess;

import dev.anc.check.Check;
import dev.anc.evidence.Behavior;
import java.util.List;

/** The checks of the subprocess contract, in the order of the report. */
public final class SubprocessChecks {
  private SubprocessChecks() {}

  public static List<Check> all() {
    return List.of(
        new SuccessIsOneValue(),
        new BadUsageIsJson(),
        new ErrorsHaveAClass(),
        new ExitCodesFollowTheClass(),
        new CredentialsComeFromAVariable(),
        new TakesExactlyOneInput(),
        new RefusesStdinOnATerminal(),
        new WaitingIsBounded());
  }

  /** By JSON with {@code ok: false} on stderr for a made-up option. */
  public static boolean isClaimed(Behavior tool) {
    return Contract.errorOf(tool.badOption())
        .filter(error -> error.path("ok").isBoolean() && !error.path("ok").asBoolean())
        .isPresent();
  }
}
