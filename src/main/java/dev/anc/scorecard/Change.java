package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.spec.Tier;
import dev.anc.text.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one row differs from the baseline's.
 *
 * @param before null for a check that the baseline does not have
 * @param row the row as it is now; as it was, if it is gone
 * @param locations for {@link Kind#NEW_LOCATION}, the new ones; else the row's
 * @param findings those that are new, or for a row that got better, those that are gone
 */
public record Change(
    Kind kind,
    @Nullable Status before,
    Result row,
    List<Location> locations,
    List<Finding> findings) {

  /** The first three and {@link #NEW_FINDING} are regressions. */
  public enum Kind {
    WORSE,
    NEW_LOCATION,
    NO_LONGER_VERIFIED,
    FIXED,
    /** A miss of a check that the baseline does not have. */
    NEW_CHECK,
    /** A row that missed before has another fault. */
    NEW_FINDING,
    /** A fault that the baseline could not have seen. */
    UNSEEN,
    /** A miss went away with the feature that had it. */
    GONE,
    /** A fault or a pass whose place this audit did not get to. */
    NOT_REACHED
  }

  /** With no findings. */
  public Change(Kind kind, @Nullable Status before, Result row, List<Location> locations) {
    this(kind, before, row, locations, List.of());
  }

  public boolean isRegression() {
    return kind == Kind.WORSE
        || kind == Kind.NEW_LOCATION
        || kind == Kind.NO_LONGER_VERIFIED
        || kind == Kind.NEW_FINDING;
  }

  /** What it weighs at the gate. A lost pass weighs as the miss that it may hide. */
  Status weight() {
    if (kind != Kind.NO_LONGER_VERIFIED) {
      return row.status();
    }
    return row.tier() == Tier.MUST ? Status.FAIL : Status.WARN;
  }

  /** A few words on what happened. */
  public String describe() {
    String now = Spelling.kebab(row.status());
    String count = findings.size() == 1 ? "1 finding" : findings.size() + " findings";
    String turn = "was " + (before == null ? "absent" : Spelling.kebab(before)) + ", now " + now;
    return switch (kind) {
      case WORSE -> turn;
      case FIXED -> row.status().isMiss() ? count + " fewer" : turn;
      case NEW_LOCATION ->
          locations.size() == 1 ? "a new location" : locations.size() + " new locations";
      case NO_LONGER_VERIFIED -> "was pass, can no longer be verified";
      case NEW_CHECK -> "not in the baseline, now " + now;
      case NEW_FINDING -> count + " more";
      case UNSEEN -> count;
      case NOT_REACHED -> findings.isEmpty() ? "was pass, and could not be tested here" : count;
      case GONE -> "what it found fault with was removed";
    };
  }
}
