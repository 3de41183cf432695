package dev.anc.scorecard;

import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import java.util.List;
import java.util.Set;

/** Whom a tool seems made for, or why that cannot be said. It affects no score or exit code. */
public enum Audience {
  AGENT_OPTIMIZED("agent-optimized"),
  MIXED("mixed"),
  HUMAN_PRIMARY("human-primary"),
  /** Unknown, because the profile turns off one of the signals. */
  SUPPRESSED("suppressed"),
  /** Unknown, because one of the signals was not judged. */
  INSUFFICIENT_SIGNAL("insufficient_signal");

  private static final Set<String> SIGNALS =
      Set.of("p1-non-interactive", "p2-json-output", "p7-quiet", "p6-no-color-behavioral");

  private final String key;

  Audience(String key) {
    this.key = key;
  }

  static Audience of(List<Result> results) {
    List<Result> signals = results.stream().filter(row -> SIGNALS.contains(row.id())).toList();
    if (signals.stream().anyMatch(row -> row.skipReason() == SkipReason.SUPPRESSED)) {
      return SUPPRESSED;
    }
    Summary counts = Summary.of(signals);
    if (counts.judged() < SIGNALS.size()) {
      return INSUFFICIENT_SIGNAL;
    }
    return switch (counts.warn() + counts.fail()) {
      case 0, 1 -> AGENT_OPTIMIZED;
      case 2 -> MIXED;
      default -> HUMAN_PRIMARY;
    };
  }

  /** A scorecard's {@code audience} if this is known, and else its {@code audience_reason}. */
  public String key() {
    return key;
  }

  public boolean isKnown() {
    return this != SUPPRESSED && this != INSUFFICIENT_SIGNAL;
  }
}
