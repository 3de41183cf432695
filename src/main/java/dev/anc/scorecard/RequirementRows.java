package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Layer;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.spec.Requirement;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results as the standard 0.6 sees them: a row for each requirement that a check covers. */
@Internal
public final class RequirementRows {
  /** {@code id} is the requirement's, or the check's own if it covers none. */
  public record Row(String id, Result result) {
    /** One of the seven statuses. A waived miss is a behaviour that the tool declines. */
    public String status() {
      if (result.waivedMiss()) {
        return OPT_OUT;
      }
      return result.skipReason() == SkipReason.NOT_APPLICABLE
          ? NOT_APPLICABLE
          : Spelling.kebab(result.status());
    }
  }

  static final String OPT_OUT = "opt_out";
  static final String NOT_APPLICABLE = "n_a";
  private static final List<String> STATUSES =
      List.of("pass", "warn", "fail", OPT_OUT, NOT_APPLICABLE, "skip", "error");

  private final List<Row> rows;

  public RequirementRows(List<Result> results) {
    this.rows =
        results.stream()
            .flatMap(
                result ->
                    (result.requirements().isEmpty()
                            ? Stream.of(result.id())
                            : result.requirements().stream())
                        .map(id -> new Row(id, result)))
            .toList();
  }

  public List<Row> rows() {
    return rows;
  }

  /** Of the behavioral rows of requirements: a warning earns half, and an opt-out nothing. */
  int score() {
    List<String> counted =
        rows.stream()
            .filter(
                row ->
                    row.result().layer() == Layer.BEHAVIORAL
                        && !row.result().requirements().isEmpty())
            .filter(row -> row.result().status().isJudged() || row.result().waivedMiss())
            .map(Row::status)
            .toList();
    double earned =
        Collections.frequency(counted, "pass") + Collections.frequency(counted, "warn") / 2.0;
    return counted.isEmpty() ? 0 : (int) Math.round(100 * earned / counted.size());
  }

  /**
   * Puts {@code results} and {@code summary} as format 0.9 has them. It has no behavioral row
   * without a requirement, since readers would count that.
   */
  void writeTo(ObjectNode json, Function<Result, ObjectNode> plain) {
    Map<String, Tier> tiers =
        Standard.V0_6.requirements().stream()
            .collect(Collectors.toMap(Requirement::id, Requirement::tier));
    List<Row> written =
        rows.stream()
            .filter(
                row ->
                    !row.result().requirements().isEmpty()
                        || row.result().layer() != Layer.BEHAVIORAL)
            .toList();
    ArrayNode results = json.putArray("results");
    for (Row row : written) {
      results.add(
          plain
              .apply(row.result())
              .put("id", row.id())
              .put("status", row.status())
              .put(
                  "tier",
                  Optional.ofNullable(tiers.get(row.id())).map(Spelling::kebab).orElse(null))
              .put("audit_id", row.result().id()));
    }
    ObjectNode summary = json.putObject("summary").put("total", written.size());
    STATUSES.forEach(
        status ->
            summary.put(
                status, (int) written.stream().filter(row -> row.status().equals(status)).count()));
  }

  /**
   * Rows of format 0.9 in the shape of format 1.1, one for each check. Where a check gave its
   * requirements different verdicts, each further verdict stands under its requirement's id.
   */
  static Stream<JsonNode> byCheck(JsonNode rows) {
    Map<String, ObjectNode> checks = new LinkedHashMap<>();
    for (JsonNode saved : rows) {
      ObjectNode row = saved instanceof ObjectNode object ? object.deepCopy() : Json.object();
      String requirement = row.path("id").asText();
      String check = row.path("audit_id").asText(requirement);
      String status = row.path("status").asText();
      if (status.equals(OPT_OUT) || status.equals(NOT_APPLICABLE)) {
        row.put("status", "skip")
            .put("skip_reason", status.equals(OPT_OUT) ? "waived" : "not-applicable");
      } else if (!row.path("evidence").asText().startsWith("suppressed by")) {
        row.put("skip_reason", "unverified");
      }
      row.putArray("requirements");
      ObjectNode first = checks.get(check);
      String id =
          first == null
                  || Stream.of("status", "skip_reason")
                      .allMatch(field -> first.path(field).equals(row.path(field)))
              ? check
              : requirement;
      ObjectNode kept = checks.computeIfAbsent(id, unused -> row.put("id", id));
      if (!requirement.equals(check)) {
        kept.withArrayProperty("requirements").add(requirement);
      }
    }
    return checks.values().stream().map(JsonNode.class::cast);
  }
}
