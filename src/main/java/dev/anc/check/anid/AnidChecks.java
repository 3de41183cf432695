package dev.anc.check.anid;

import dev.anc.check.Check;
import dev.anc.evidence.Evidence;
import java.util.List;

/** The checks of ANID, in the order of the report. */
public final class AnidChecks {
  private AnidChecks() {}

  public static List<Check> all() {
    return List.of(
        new EmitsASpec(),
        new SpecHasItsShape(),
        new TakesEachOutputFormat(),
        new PrintsNdjson(),
        new NdjsonIsTheDefault(),
        new RecordsFitTheSpec(),
        new DryRunReportsImpact(),
        new StreamsStaySeparate(),
        new ErrorsHaveTheirShape(),
        new ErrorsHaveHints(),
        new PassesOnTheTraceId(),
        new SendsTheIdentityToken(),
        new IsStateless(),
        new FixturesArePresent(),
        new FixturesAreValid(),
        new FixturesReplay());
  }

  /** By a folder of fixtures, or by {@code --emit-spec} in help. */
  public static boolean isClaimed(Evidence evidence) {
    return evidence.fixtures().haveAFolder()
        || Protocol.isListed(evidence.behavior().commands(), Protocol.EMIT_SPEC);
  }
}
