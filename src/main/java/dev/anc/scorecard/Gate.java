package dev.anc.scorecard;

import dev.anc.check.Result;
import dev.anc.check.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What decides the exit code. With nothing set, it is the worst row. */
public record Gate(@Nullable FailOn failOn, @Nullable Integer minScore) {
  /** The mildest status that makes the exit code non-zero. */
  public enum FailOn {
    WARN,
    FAIL,
    NEVER
  }

  /** The exit code, and the reason in a few words. */
  public record Decision(int exitCode, String reason) {}

  public boolean isSet() {
    return failOn != null || minScore != null;
  }

  /** With a comparison, only its breaks and regressions count. */
  public Decision decide(Scorecard card, Optional<Comparison> comparison) {
    int score = Math.max(card.score(), comparison.map(Comparison::comparableScore).orElse(0));
    if (minScore != null && score < minScore) {
      return new Decision(2, "the score of " + score + "% is below " + minScore + "%");
    }
    if (minScore != null && failOn == null && comparison.isEmpty()) {
      return new Decision(0, "the score of " + card.score() + "% reaches " + minScore + "%");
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
        (breaks == 0 ? "" : breaks + (breaks == 1 ? " break" : " breaks") + " of the interface, ")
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
}
