package dev.anc.check;

import dev.anc.spec.Tier;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
 * @param findings those of a miss; the row's evidence, repro and fix are those of the first
 * @param waivedMiss whether the row is waived and the check would miss
 * @param quick the verdict of the quick audit, where exploring has changed it
 * @param reach the commands that the check got to; null if it does not go from command to command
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
    boolean needlessWaiver,
    List<Finding> findings,
    @Nullable Quick quick,
    boolean waivedMiss,
    @Nullable Reached reach) {
  /** The paths of some commands. */
  @Internal
  public record Reached(List<String> commands) {}

  /** A verdict without exploring. */
  @Internal
  public record Quick(Status status, @Nullable SkipReason skipReason) {}

  public Result {
    evidence = Tokens.masked(evidence);
    repro = repro == null ? null : Tokens.masked(repro);
    requirements = List.copyOf(requirements);
    locations = List.copyOf(locations);
    findings = List.copyOf(findings);
  }

  /** With what format 1.1 records. */
  @Internal
  public Result(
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
      boolean needlessWaiver,
      List<Finding> findings,
      @Nullable Quick quick,
      boolean waivedMiss) {
    this(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        status,
        confidence,
        evidence,
        skipReason,
        fix,
        repro,
        locations,
        needlessWaiver,
        findings,
        quick,
        waivedMiss,
        null);
  }

  /** With what format 1.0 records. */
  public Result(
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
    this(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        status,
        confidence,
        evidence,
        skipReason,
        fix,
        repro,
        locations,
        needlessWaiver,
        List.of(),
        null,
        skipReason == SkipReason.WAIVED && !needlessWaiver);
  }

  /** Its findings. A miss that was saved without any stands as one. */
  @Internal
  public List<Finding> faults() {
    return findings.isEmpty() && status.isMiss()
        ? List.of(
            new Finding(
                Finding.id(id, "", Fault.MISSED),
                "",
                Finding.Impact.LACKS,
                evidence,
                List.of(),
                repro,
                Objects.requireNonNullElse(fix, ""),
                Finding.Needs.NOTHING,
                null))
        : findings;
  }

  /** This row with these requirements. */
  @Internal
  public Result covering(List<String> ids) {
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        ids,
        status,
        confidence,
        evidence,
        skipReason,
        fix,
        repro,
        locations,
        needlessWaiver,
        findings,
        quick,
        waivedMiss,
        reach);
  }

  /** This row with the commands that its check got to. */
  @Internal
  public Result reaching(List<String> commands) {
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        status,
        confidence,
        evidence,
        skipReason,
        fix,
        repro,
        locations,
        needlessWaiver,
        findings,
        quick,
        waivedMiss,
        new Reached(commands));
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
        needless,
        List.of(),
        null,
        status.isMiss());
  }

  /** This row of exploring, with what the quick audit saw too. A shell repro of that is kept. */
  @Internal
  public Result beside(Result without) {
    Map<String, Finding> known =
        without.findings.stream().collect(Collectors.toMap(Finding::id, finding -> finding));
    List<Finding> merged =
        findings.stream().map(finding -> finding.beside(known.get(finding.id()))).toList();
    boolean isSame = status == without.status && skipReason == without.skipReason;
    return with(
        status, skipReason, merged, isSame ? null : new Quick(without.status, without.skipReason));
  }

  /** The row that the quick audit gave. */
  @Internal
  public Result withoutExploring() {
    Quick verdict = quick == null ? new Quick(status, skipReason) : quick;
    return with(
        verdict.status(),
        verdict.skipReason(),
        findings.stream().filter(finding -> finding.needs() != Finding.Needs.EXPLORING).toList(),
        null);
  }

  /** With each finding that has no place of its own at the declaration of its command. */
  @Internal
  public Result located(Function<String, Optional<Location>> declaration) {
    return with(
        status,
        skipReason,
        findings.stream()
            .map(
                finding ->
                    finding.location() != null
                        ? finding
                        : finding.at(declaration.apply(finding.command()).orElse(null)))
            .toList(),
        quick);
  }

  /** This source row, whose miss the pass of a run has shown to be none. */
  @Internal
  public Result clearedBy(Result run) {
    String place = locations.isEmpty() ? "" : " at " + locations.get(0).place();
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        Status.PASS,
        Confidence.HIGH,
        "the source suggests otherwise" + place + ", but a run settles it: " + run.evidence,
        null,
        null,
        null,
        List.of(),
        false,
        List.of(),
        null,
        false);
  }

  /**
   * This source row with faults that runs have shown, at the places that declare their commands.
   */
  @Internal
  public Result overruledBy(List<Finding> faults) {
    Finding first = faults.get(0);
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        tier == Tier.MUST ? Status.FAIL : Status.WARN,
        Confidence.HIGH,
        first.seen(),
        null,
        first.fix(),
        first.repro(),
        List.of(),
        false,
        faults.stream().map(finding -> finding.of(id)).toList(),
        null,
        false);
  }

  private Result with(
      Status now, @Nullable SkipReason reason, List<Finding> kept, @Nullable Quick without) {
    Finding first = kept.isEmpty() ? null : kept.get(0);
    return new Result(
        id,
        label,
        group,
        layer,
        tier,
        requirements,
        now,
        confidence,
        first == null ? evidence : first.seen(),
        reason,
        first == null ? fix : first.fix(),
        first == null ? repro : first.repro(),
        locations,
        needlessWaiver,
        kept,
        without,
        waivedMiss,
        reach);
  }

  /** Whether its verdict rests on names and wording that no run could settle. */
  @Internal
  public boolean isAGuess() {
    return status.isJudged() && confidence == Confidence.LOW;
  }

  // See Probe for why this is written out.
  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
