package dev.anc.check;

import dev.anc.spec.Tier;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a scorecard.
 *
 * @param requirements ids of the requirements that the check covers
 * @param evidence what was seen, on one line; for an unverified row, what would let it be tested
 * @param skipReason set when, and only when, the status is {@code SKIP}
 * @param fix set for a miss
 * @param repro for a behavioral miss, a shell line that shows the fault without anc
 * @param needlessWaiver whether the row is waived although the check would not miss
 */
public record Result(
    String id,
    String label,
    Group group,
    Layer layer,
    Tier tier,
    List<String> requirements,
    Status status,
    Confidence confidence,
    String evidence,
    @Nullable SkipReason skipReason,
    @Nullable String fix,
    @Nullable String repro,
    List<Location> locations,
    boolean needlessWaiver) {
  public Result {
    evidence = Tokens.masked(evidence);
    repro = repro == null ? null : Tokens.masked(repro);
    requirements = List.copyOf(requirements);
    locations = List.copyOf(locations);
  }

  /** This row as the config waives it. */
  Result waived(String reason) {
    boolean needless = status == Status.PASS || skipReason == SkipReason.NOT_APPLICABLE;
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        Status.SKIP,
        Confidence.MEDIUM,
        Printable.line(reason),
        SkipReason.WAIVED,
        null,
        null,
        List.of(),
        needless);
  }
}
