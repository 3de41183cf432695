package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What decides the exit code. With nothing set, it is the worst row. */
public record Gate(@Nullable FailOn failOn, @Nullable Integer minScore) {
  /** The mildest status that makes the exit code non-zero. */
  public enum FailOn {
    WARN,
    FAIL,
    NEVER,
    /** Only a finding that loses data, hangs, misleads, cannot be parsed or blocks. */
    SERIOUS
  }

  /** The exit code, and the reason in a few words. */
  public record Decision(int exitCode, String reason) {}

  public boolean isSet() {
    return failOn != null || minScore != null;
  }

  /** With a comparison, only its breaks and regressions count. */
  public Decision decide(Scorecard card, Optional<Comparison> comparison) {
    int score = Math.max(card.score(), comparison.map(Comparison::comparableScore).orElse(0));
    Optional<String> incomplete = card.whyIncomplete().filter(why -> failOn != FailOn.NEVER);
    if (incomplete.isPresent()) {
      return new Decision(3, incomplete.get());
    }
    if (minScore != null && card.run().cutShort()) {
      return new Decision(
          2, "the time limit cut the run short, so it has no score to meet " + minScore + "%");
    }
    if (minScore != null && score < minScore) {
      return new Decision(2, "the score of " + score + "% is below " + minScore + "%");
    }
    if (minScore != null && failOn == null && comparison.isEmpty()) {
      return new Decision(0, "the score of " + card.score() + "% reaches " + minScore + "%");
    }
    if (failOn == FailOn.SERIOUS) {
      return bySeriousFindings(card, comparison);
    }
    List<Status> counted =
        comparison
            .map(found -> found.regressions().stream().map(Change::weight))
            .orElseGet(() -> card.results().stream().map(Result::status))
            .toList();
    long failures =
        counted.stream().filter(status -> status == Status.FAIL || status == Status.ERROR).count();
    long warnings = counted.stream().filter(status -> status == Status.WARN).count();
    int breaks = comparison.map(found -> found.breaks().size()).orElse(0);
    String reason =
        ofTheInterface(breaks)
            + failures
            + " failing and "
            + warnings
            + " warning"
            + (comparison.isPresent() ? " since the baseline" : "");
    if (failOn == FailOn.NEVER) {
      return new Decision(0, reason + "; rows never fail this gate");
    }
    return new Decision(
        failures + breaks > 0 ? 2 : warnings > 0 && failOn != FailOn.FAIL ? 1 : 0, reason);
  }

  private static Decision bySeriousFindings(Scorecard card, Optional<Comparison> comparison) {
    long causes =
        comparison
            .map(
                found -> found.regressions().stream().flatMap(change -> change.findings().stream()))
            .orElseGet(() -> card.results().stream().flatMap(row -> row.findings().stream()))
            .filter(Finding::isSerious)
            .map(finding -> finding.rank().cause())
            .distinct()
            .count();
    int breaks = comparison.map(found -> found.breaks().size()).orElse(0);
    return new Decision(
        causes + breaks > 0 ? 2 : 0,
        ofTheInterface(breaks)
            + Words.count(causes, "serious fault")
            + (comparison.isPresent() ? " since the baseline" : ""));
  }

  private static String ofTheInterface(int breaks) {
    return breaks == 0 ? "" : Words.count(breaks, "break") + " of the interface, ";
  }
}
