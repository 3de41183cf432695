package dev.anc.check;

import dev.anc.evidence.Evidence;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Reach;
import dev.anc.probe.Daemons;
import dev.anc.spec.Profile;
import dev.anc.spec.Tier;
import dev.anc.text.Futures;
import dev.anc.text.InputException;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs checks on evidence, and turns each outcome into a row. */
public final class Engine {
  /** Checks spend their time waiting for probes, so more of them run than there are processors. */
  private static final int THREADS = 8;

  private final Evidence evidence;
  private final @Nullable Profile profile;
  private final Map<String, String> waivers;
  private final List<String> target;
  private final List<Finding> known;

  /** {@code waivers} holds reasons by check id. */
  public Engine(Evidence evidence, @Nullable Profile profile, Map<String, String> waivers) {
    this(evidence, profile, waivers, List.of(), List.of());
  }

  /**
   * With what the command line knows.
   *
   * @param target the words that name the target in an {@code anc replay} line
   * @param known the findings of a baseline, each of which is looked for again
   */
  @Internal
  public Engine(
      Evidence evidence,
      @Nullable Profile profile,
      Map<String, String> waivers,
      List<String> target,
      List<Finding> known) {
    this.known = known;
    this.target = target;
    this.evidence = evidence;
    this.profile = profile;
    this.waivers = waivers;
  }

  /** The rows, in the order of the checks. */
  public List<Result> run(List<Check> checks) {
    ExecutorService threads = Executors.newFixedThreadPool(THREADS, Daemons.named("check"));
    try {
      List<CompletableFuture<Result>> rows =
          checks.stream()
              .map(check -> CompletableFuture.supplyAsync(() -> row(check), threads))
              .toList();
      return rows.stream().map(Futures::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  private Result row(Check check) {
    String id = check.rule().id();
    if (profile != null && profile.suppresses().contains(id)) {
      return skipped(
          check, SkipReason.SUPPRESSED, "suppressed by audit_profile: " + Spelling.kebab(profile));
    }
    // A waived check is judged all the same, to tell whether its waiver is still needed.
    Result judged = judged(check);
    return waivers.containsKey(id) ? judged.waived(waivers.get(id)) : judged;
  }

  private Result judged(Check check) {
    try {
      Reach reach =
          new Reach(
              known.stream()
                  .filter(finding -> finding.id().startsWith(check.rule().id() + ":"))
                  .map(Finding::command)
                  .collect(Collectors.toSet()));
      Result row = row(check, check.judge(evidence.noting(reach)));
      return reach.commands(evidence.explored()).map(row::reaching).orElse(row);
    } catch (MissingEvidence e) {
      return skipped(check, SkipReason.UNVERIFIED, String.valueOf(e.getMessage()));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      String broke = "the check broke, which is a fault in anc: " + Quote.line(e.toString());
      return row(check, Status.ERROR, Confidence.LOW, broke, null, null);
    }
  }

  private Result row(Check check, Outcome outcome) {
    if (outcome instanceof Outcome.Met met) {
      return row(check, Status.PASS, met.confidence(), met.evidence(), null, null);
    }
    if (outcome instanceof Outcome.Missed missed) {
      Status status = check.rule().tier() == Tier.MUST ? Status.FAIL : Status.WARN;
      return row(check, status, missed.confidence(), missed.evidence(), null, missed);
    }
    if (outcome instanceof Outcome.NotApplicable absent) {
      return skipped(check, SkipReason.NOT_APPLICABLE, absent.reason());
    }
    return skipped(check, SkipReason.UNVERIFIED, ((Outcome.Unverified) outcome).reason());
  }

  private Result skipped(Check check, SkipReason reason, String why) {
    return row(
        check,
        Status.SKIP,
        reason == SkipReason.UNVERIFIED ? Confidence.LOW : Confidence.MEDIUM,
        why,
        reason,
        null);
  }

  private Result row(
      Check check,
      Status status,
      Confidence confidence,
      String seen,
      @Nullable SkipReason reason,
      Outcome.@Nullable Missed miss) {
    Rule rule = check.rule();
    List<Finding> findings =
        miss == null ? List.of() : new Findings(check, evidence, this::replayLine).of(miss);
    Finding first = findings.isEmpty() ? null : findings.get(0);
    return new Result(
        rule.id(),
        rule.label(),
        rule.group(),
        check.layer(),
        rule.tier(),
        rule.requirements(),
        status,
        confidence,
        first == null ? Printable.line(seen) : first.seen(),
        reason,
        first == null ? null : first.fix(),
        first == null ? null : first.repro(),
        miss == null ? List.of() : miss.locations(),
        false,
        findings,
        null,
        false);
  }

  private String replayLine(String id) {
    return "anc replay " + ShellWords.join(Stream.concat(Stream.of(id), target.stream()).toList());
  }
}
