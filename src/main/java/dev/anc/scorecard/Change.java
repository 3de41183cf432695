package dev.anc.scorecard;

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
 */
public record Change(Kind kind, @Nullable Status before, Result row, List<Location> locations) {
  /** The first three are regressions. */
  public enum Kind {
    WORSE,
    NEW_LOCATION,
    NO_LONGER_VERIFIED,
    FIXED,
    /** A miss of a check that the baseline does not have. */
    NEW_CHECK
  }

  public boolean isRegression() {
    return kind != Kind.FIXED && kind != Kind.NEW_CHECK;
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
    return switch (kind) {
      case WORSE, FIXED ->
          "was " + (before == null ? "absent" : Spelling.kebab(before)) + ", now " + now;
      case NEW_LOCATION ->
          locations.size() == 1 ? "a new location" : locations.size() + " new locations";
      case NO_LONGER_VERIFIED -> "was pass, can no longer be verified";
      case NEW_CHECK -> "not in the baseline, now " + now;
    };
  }
}
