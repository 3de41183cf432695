package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.scorecard.Change.Kind;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * A scorecard against its baseline.
 *
 * @param breaks what the interface has lost
 * @param hidden the names that have left the help and are still accepted
 * @param comparableScore the score as the baseline's kind of audit would have given it
 */
public record Comparison(
    int scoreBefore,
    int score,
    List<Change> changes,
    List<Result> needlessWaivers,
    List<Break> breaks,
    List<Break> hidden,
    int comparableScore) {

  /** With no interface to compare. */
  public Comparison(
      int scoreBefore, int score, List<Change> changes, List<Result> needlessWaivers) {
    this(scoreBefore, score, changes, needlessWaivers, List.of(), List.of(), score);
  }

  public static Comparison of(Scorecard baseline, Scorecard card) {
    ToolInterface had = baseline.toolInterface();
    ToolInterface has = card.toolInterface();
    List<Break> lost = had == null || has == null ? List.of() : Breaks.between(had, has);
    Map<Boolean, List<Break>> byHidden =
        lost.stream()
            .collect(
                Collectors.partitioningBy(each -> each.isHiddenIn(Objects.requireNonNull(has))));
    List<Break> breaks = byHidden.getOrDefault(false, List.of());
    Map<String, Result> old = new LinkedHashMap<>();
    (card.run().explored() == null ? baseline.withoutExploring() : baseline)
        .results()
        .forEach(row -> old.put(row.id(), row));
    RowChanges rows = new RowChanges(baseline, card, breaks);
    List<Change> changes = new ArrayList<>();
    card.results().forEach(row -> changes.addAll(rows.between(old.remove(row.id()), row)));
    old.values().stream()
        .filter(gone -> gone.status() == Status.PASS && wasDropped(gone, card))
        .forEach(
            gone -> changes.add(new Change(Kind.NO_LONGER_VERIFIED, Status.PASS, gone, List.of())));
    return new Comparison(
        baseline.score(),
        card.score(),
        List.copyOf(changes),
        card.needlessWaivers(),
        breaks,
        byHidden.getOrDefault(true, List.of()),
        baseline.run().explored() == null ? card.withoutExploring().score() : card.score());
  }

  public List<Change> regressions() {
    return changes.stream().filter(Change::isRegression).toList();
  }

  public List<Change> ofKind(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  public ObjectNode json() {
    return json(SchemaVersion.V1_1);
  }

  /** Format 1.0 has fewer kinds of change, so there a new finding is a row that got worse. */
  @Internal
  public ObjectNode json(SchemaVersion version) {
    boolean whole = version == SchemaVersion.V1_1;
    ObjectNode json = Json.object().put("baseline_score_pct", scoreBefore).put("score_pct", score);
    BiConsumer<String, List<Change>> list =
        (field, some) ->
            some.stream().map(change -> json(change, whole)).forEach(json.putArray(field)::add);
    list.accept("regressions", regressions());
    list.accept("fixed", ofKind(Kind.FIXED));
    list.accept("new_checks", ofKind(Kind.NEW_CHECK));
    needlessWaivers.stream().map(Result::id).forEach(json.putArray("needless_waivers")::add);
    if (whole) {
      breaks.stream().map(Break::json).forEach(json.putArray("breaks")::add);
      hidden.stream().map(Break::json).forEach(json.putArray("hidden")::add);
      list.accept("not_counted", ofKind(Kind.UNSEEN));
      list.accept("gone", ofKind(Kind.GONE));
    }
    return json;
  }

  private static ObjectNode json(Change change, boolean whole) {
    ObjectNode json =
        Json.object()
            .put("id", change.row().id())
            .put(
                "kind",
                Spelling.kebab(
                    change.kind() == Kind.NEW_FINDING && !whole ? Kind.WORSE : change.kind()))
            .put("before", change.before() == null ? null : Spelling.kebab(change.before()))
            .put(
                "after",
                change.kind() == Kind.NO_LONGER_VERIFIED
                    ? "skip"
                    : Spelling.kebab(change.row().status()));
    json.set("locations", ScorecardJson.locations(change.locations()));
    if (whole) {
      change.findings().stream()
          .map(ScorecardJson::finding)
          .forEach(json.putArray("findings")::add);
    }
    return json;
  }

  /** A convention that the tool stopped claiming; not a row that the options left out. */
  private static boolean wasDropped(Result gone, Scorecard card) {
    boolean isConvention = gone.group().principle().isEmpty() && gone.group() != Group.CODE_QUALITY;
    return isConvention
        && !card.run().narrowed()
        && card.results().stream().anyMatch(row -> row.layer() == gone.layer());
  }
}
