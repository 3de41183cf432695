package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Group;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Change.Kind;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scorecard against its baseline. */
public record Comparison(
    int scoreBefore, int score, List<Change> changes, List<Result> needlessWaivers) {
  public static Comparison of(Scorecard baseline, Scorecard card) {
    Map<String, Result> old = new LinkedHashMap<>();
    baseline.results().forEach(row -> old.put(row.id(), row));
    List<Change> changes = new ArrayList<>();
    card.results().forEach(row -> change(old.remove(row.id()), row).ifPresent(changes::add));
    old.values().stream()
        .filter(gone -> gone.status() == Status.PASS && wasDropped(gone, card))
        .forEach(
            gone -> changes.add(new Change(Kind.NO_LONGER_VERIFIED, Status.PASS, gone, List.of())));
    return new Comparison(
        baseline.score(), card.score(), List.copyOf(changes), card.needlessWaivers());
  }

  public List<Change> regressions() {
    return changes.stream().filter(Change::isRegression).toList();
  }

  public List<Change> ofKind(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  public ObjectNode json() {
    ObjectNode json = Json.object().put("baseline_score_pct", scoreBefore).put("score_pct", score);
    regressions().stream().map(Comparison::json).forEach(json.putArray("regressions")::add);
    ofKind(Kind.FIXED).stream().map(Comparison::json).forEach(json.putArray("fixed")::add);
    ofKind(Kind.NEW_CHECK).stream().map(Comparison::json).forEach(json.putArray("new_checks")::add);
    needlessWaivers.stream().map(Result::id).forEach(json.putArray("needless_waivers")::add);
    return json;
  }

  private static ObjectNode json(Change change) {
    ObjectNode json =
        Json.object()
            .put("id", change.row().id())
            .put("kind", Spelling.kebab(change.kind()))
            .put("before", change.before() == null ? null : Spelling.kebab(change.before()))
            .put(
                "after",
                change.kind() == Kind.NO_LONGER_VERIFIED
                    ? "skip"
                    : Spelling.kebab(change.row().status()));
    return json.set("locations", ScorecardJson.locations(change.locations()));
  }

  /** A convention that the tool stopped claiming; not a row that the options left out. */
  private static boolean wasDropped(Result gone, Scorecard card) {
    boolean isConvention = gone.group().principle().isEmpty() && gone.group() != Group.CODE_QUALITY;
    return isConvention
        && !card.run().narrowed()
        && card.results().stream().anyMatch(row -> row.layer() == gone.layer());
  }

  private static Optional<Change> change(@Nullable Result old, Result row) {
    if (old == null) {
      return badness(row) > 0
          ? Optional.of(new Change(Kind.NEW_CHECK, null, row, row.locations()))
          : Optional.empty();
    }
    if (badness(row) > badness(old)) {
      return Optional.of(new Change(Kind.WORSE, old.status(), row, row.locations()));
    }
    if (old.status() == Status.PASS && row.skipReason() == SkipReason.UNVERIFIED) {
      return Optional.of(new Change(Kind.NO_LONGER_VERIFIED, old.status(), row, List.of()));
    }
    if (badness(old) > 0
        && (row.status() == Status.PASS || row.skipReason() == SkipReason.NOT_APPLICABLE)) {
      return Optional.of(new Change(Kind.FIXED, old.status(), row, List.of()));
    }
    // A baseline with no locations, as in format 0.5, cannot tell which are new.
    List<Location> added =
        old.locations().isEmpty() ? List.of() : added(old.locations(), row.locations());
    return added.isEmpty()
        ? Optional.empty()
        : Optional.of(new Change(Kind.NEW_LOCATION, old.status(), row, added));
  }

  private static int badness(Result row) {
    return switch (row.status()) {
      case PASS, SKIP -> 0;
      case WARN -> 1;
      case FAIL -> 2;
      case ERROR -> 3;
    };
  }

  /**
   * Matches by file and text; then by text alone, for a moved line; then by file, where the old
   * text is unknown.
   */
  private static List<Location> added(List<Location> old, List<Location> now) {
    List<Location> left = new ArrayList<>(old);
    List<Location> added = new ArrayList<>(now);
    // Where the key of an old location is the location itself, it pairs with none in that round.
    removePairs(left, added, Location::identity, Location::identity);
    removePairs(
        left, added, at -> at.text().isBlank() ? at : at.squeezedText(), Location::squeezedText);
    removePairs(left, added, at -> at.text().isBlank() ? at.path() : at, Location::path);
    return added;
  }

  /** Takes each pair of an old and a new location with equal keys out of both lists. */
  private static void removePairs(
      List<Location> old,
      List<Location> now,
      Function<Location, Object> oldKey,
      Function<Location, Object> newKey) {
    Map<Object, Integer> offered = new HashMap<>();
    Map<Object, Integer> taken = new HashMap<>();
    old.forEach(at -> offered.merge(oldKey.apply(at), 1, Integer::sum));
    now.removeIf(
        at ->
            offered.merge(newKey.apply(at), -1, Integer::sum) >= 0
                && taken.merge(newKey.apply(at), 1, Integer::sum) > 0);
    old.removeIf(at -> taken.merge(oldKey.apply(at), -1, Integer::sum) >= 0);
  }
}
