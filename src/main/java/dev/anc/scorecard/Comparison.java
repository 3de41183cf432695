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
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scorecard against its baseline.
 *
 * @param breaks what the interface has lost
 * @param hidden the names that have left the help and are still accepted
 * @param comparableScore the score as the baseline's kind of audit would have given it
 * @param hindered the commands that worked in the baseline, and that this machine kept from working
 */
public record Comparison(
    int scoreBefore,
    int score,
    List<Change> changes,
    List<Result> needlessWaivers,
    List<Break> breaks,
    List<Break> hidden,
    int comparableScore,
    List<Break> hindered) {

  /** With no interface to compare. */
  public Comparison(
      int scoreBefore, int score, List<Change> changes, List<Result> needlessWaivers) {
    this(scoreBefore, score, changes, needlessWaivers, List.of(), List.of(), score, List.of());
  }

  public static Comparison of(Scorecard baseline, Scorecard card) {
    ToolInterface had = baseline.toolInterface();
    ToolInterface has = card.toolInterface();
    List<Break> lost = had == null || has == null ? List.of() : Breaks.between(had, has);
    Map<Boolean, List<Break>> byHidden =
        lost.stream()
            .collect(
                Collectors.partitioningBy(each -> each.isHiddenIn(Objects.requireNonNull(has))));
    boolean isOlder = new BaselineSight(baseline, card).guessedFromWords();
    LostCommands failing = new LostCommands(baseline, card);
    List<Break> hindered = failing.find(true);
    List<Break> breaks =
        Stream.concat(
                failing.find(false).stream(),
                byHidden.getOrDefault(false, List.of()).stream()
                    .filter(each -> !noCallIsLost(each, baseline, card)))
            .toList();
    Map<String, Result> old = new LinkedHashMap<>();
    (card.run().explored() == null ? baseline.withoutExploring() : baseline)
        .results()
        .forEach(row -> old.put(row.id(), row));
    RowChanges rows =
        new RowChanges(baseline, card, breaks, !hindered.isEmpty(), Additions.between(had, has));
    List<Change> changes = new ArrayList<>();
    card.results().forEach(row -> changes.addAll(rows.between(old.remove(row.id()), row)));
    old.values().stream()
        .filter(gone -> gone.status() == Status.PASS && wasDropped(gone, card))
        .forEach(
            gone -> changes.add(new Change(Kind.NO_LONGER_VERIFIED, Status.PASS, gone, List.of())));
    return new Comparison(
        baseline.under(card.standard()).score(),
        card.score(),
        List.copyOf(changes),
        card.needlessWaivers(),
        breaks,
        byHidden.getOrDefault(true, List.of()),
        Math.max(
            baseline.run().explored() == null ? card.withoutExploring().score() : card.score(),
            isOlder || changes.stream().anyMatch(change -> change.kind() == Kind.UNSEEN)
                ? asJudgedThen(baseline, card, changes).score()
                : 0),
        hindered);
  }

  /**
   * Where commands were called, a word is newly required only if a call that worked without it has
   * been given up.
   */
  private static boolean noCallIsLost(Break change, Scorecard baseline, Scorecard card) {
    if (change.kind() != Break.Kind.NEWLY_REQUIRED
        || baseline.run().explored() == null
        || card.run().explored() == null
        || change.seen().contains(Breaks.NEEDS_A_VALUE)) {
      return false;
    }
    List<String> then = baseline.callOf(change.command());
    List<String> now = card.callOf(change.command());
    Predicate<List<String>> hasIt =
        call -> List.of(call.get(call.size() - 1).split("[ =]", -1)).contains(change.name());
    return then.isEmpty()
        || hasIt.test(then)
        || (!now.isEmpty() && now.get(now.size() - 1).equals(then.get(then.size() - 1)));
  }

  /** With the baseline's verdict in each row that has not really got worse. */
  private static Scorecard asJudgedThen(Scorecard baseline, Scorecard card, List<Change> changes) {
    Set<String> changed =
        changes.stream()
            .filter(change -> change.isRegression() || change.kind() == Kind.FIXED)
            .map(change -> change.row().id())
            .collect(Collectors.toSet());
    Map<String, Result> then =
        baseline.under(card.standard()).results().stream()
            .collect(Collectors.toMap(Result::id, row -> row, (one, other) -> one));
    return card.with(
        card.results().stream()
            .flatMap(
                row -> Stream.ofNullable(changed.contains(row.id()) ? row : then.get(row.id())))
            .toList());
  }

  public List<Change> regressions() {
    return changes.stream().filter(Change::isRegression).toList();
  }

  public List<Change> ofKind(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  public ObjectNode json() {
    return json(SchemaVersion.V1_2);
  }

  /** Format 1.0 has fewer kinds of change, so there a new finding is a row that got worse. */
  @Internal
  public ObjectNode json(SchemaVersion version) {

    ObjectNode json = Json.object().put("baseline_score_pct", scoreBefore).put("score_pct", score);
    BiConsumer<String, List<Change>> list =
        (field, some) ->
            some.stream().map(change -> json(change, version)).forEach(json.putArray(field)::add);
    list.accept("regressions", regressions());
    list.accept("fixed", ofKind(Kind.FIXED));
    list.accept("new_checks", ofKind(Kind.NEW_CHECK));
    needlessWaivers.stream().map(Result::id).forEach(json.putArray("needless_waivers")::add);
    if (version.hasFindings()) {
      breaks.stream().map(each -> each.json(version)).forEach(json.putArray("breaks")::add);
      hidden.stream().map(each -> each.json(version)).forEach(json.putArray("hidden")::add);
      list.accept("not_counted", ofKind(Kind.UNSEEN));
      list.accept("gone", ofKind(Kind.GONE));
    }
    if (version == SchemaVersion.V1_2) {
      hindered.stream().map(each -> each.json(version)).forEach(json.putArray("hindered")::add);
      list.accept("not_reached", ofKind(Kind.NOT_REACHED));
    }
    return json;
  }

  private static ObjectNode json(Change change, SchemaVersion version) {
    boolean whole = version.hasFindings();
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
          .map(each -> ScorecardJson.finding(each, version))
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
