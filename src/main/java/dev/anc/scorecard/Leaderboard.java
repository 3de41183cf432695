package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import java.util.Comparator;
import java.util.List;

/** Many tools, the best first, and the targets that got no scorecard. */
public record Leaderboard(List<Entry> entries, List<Failure> failures, Order order) {

  /**
   * One tool.
   *
   * @param page the relative address of its own report, or empty
   */
  public record Entry(Scorecard card, String page) {}

  /** A target that could not be audited. */
  public record Failure(String target, String message) {}

  /** What makes a tool the better one. */
  @Internal
  public enum Order {
    SCORE,
    /** The share of its commands that are ready. A tool with no such figure comes last. */
    READY;

    int figure(Entry entry) {
      return this == SCORE
          ? entry.card().score()
          : Readiness.of(entry.card()).map(Readiness::percent).orElse(-1);
    }
  }

  /** By their scores. */
  public Leaderboard(List<Entry> entries, List<Failure> failures) {
    this(entries, failures, Order.SCORE);
  }

  public Leaderboard {
    entries =
        entries.stream()
            .sorted(
                Comparator.comparingInt((Entry entry) -> -order.figure(entry))
                    .thenComparing(entry -> entry.card().tool().name())
                    .thenComparing(entry -> entry.card().run().invocation()))
            .toList();
    failures = failures.stream().sorted(Comparator.comparing(Failure::target)).toList();
  }

  /** From 1; equal figures share a rank. */
  public int rank(Entry entry) {
    // The entries are sorted and a score is counted anew from its rows, so few are asked for it.
    int score = order.figure(entry);
    int better = 0;
    int end = entries.size();
    while (better < end) {
      int middle = (better + end) >>> 1;
      if (order.figure(entries.get(middle)) > score) {
        better = middle + 1;
      } else {
        end = middle;
      }
    }
    return better + 1;
  }

  public ObjectNode json() {
    ObjectNode json = Json.object().put("schema_version", SchemaVersion.V1_0.key());
    ArrayNode tools = json.putArray("tools");
    for (Entry entry : entries) {
      Scorecard card = entry.card();
      tools
          .addObject()
          .put("rank", rank(entry))
          .put("name", card.tool().name())
          .put("version", card.tool().version())
          .put("score_pct", card.score())
          .put("breaks", Problem.breakingIn(card))
          .put("waivers", card.badge().waivers())
          .put("cut_short", card.run().cutShort())
          .put("audience", card.audience().isKnown() ? card.audience().key() : null)
          .put("requirements_verified", card.coverage().all().verified())
          .put("narrowed", card.run().narrowed())
          .<ObjectNode>set(
              "readiness",
              Readiness.of(card).<JsonNode>map(Readiness::json).orElse(json.nullNode()))
          .set("summary", ScorecardJson.summary(card.summary()));
    }
    ArrayNode errors = json.putArray("errors");
    failures.forEach(
        failure ->
            errors.addObject().put("target", failure.target()).put("message", failure.message()));
    return json;
  }
}
