package dev.anc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Tier;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/**
 * SARIF 2.1.0 as GitHub's code scanning wants it: every result has a location and a fingerprint.
 */
final class SarifReport {
  /** GitHub takes 25,000 results in a run; one noisy row must not crowd out the others. */
  private static final int MAX_PER_ROW = 500;

  private SarifReport() {}

  static String render(Scorecard card, ReportContext context) {
    ObjectNode log =
        Json.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "anc")
            .put("version", card.ancVersion())
            .putArray("rules");
    ArrayNode results = run.putArray("results");
    for (Result row : card.results()) {
      boolean waived = row.skipReason() == SkipReason.WAIVED;
      if (row.status().isMiss() || row.status() == Status.ERROR) {
        rules.add(rule(row, context));
        findings(row, rules.size() - 1, context).forEach(results::add);
      } else if (waived) {
        // As a result it would open an alert, since GitHub does not heed suppressions.
        run.withObjectProperty("properties")
            .withArrayProperty("waivers")
            .addObject()
            .put("check", row.id())
            .put("reason", row.evidence());
      }
    }
    run.withObjectProperty("properties").put("tool", card.tool().name()).put("score", card.score());
    return Json.pretty(log);
  }

  private static ObjectNode rule(Result row, ReportContext context) {
    ObjectNode rule = Json.object().put("id", row.id());
    rule.putObject("shortDescription").put("text", plain(row.label()));
    rule.putObject("fullDescription")
        .put("text", plain(context.whyById().apply(row.id()).orElse(row.label())));
    rule.putObject("help")
        .put("text", plain(Objects.requireNonNullElse(row.fix(), "Run: anc explain " + row.id())));
    rule.putObject("defaultConfiguration").put("level", level(row));
    rule.putObject("properties").putArray("tags").add(row.group().key());
    return rule;
  }

  private static List<ObjectNode> findings(Result row, int ruleIndex, ReportContext context) {
    List<Location> places =
        row.locations().isEmpty()
            ? List.of(new Location(context.anchor(), 1, 1, ""))
            : row.locations();
    String message =
        row.label()
            + ": "
            + row.evidence()
            + (row.repro() == null ? "" : ". To see it: " + row.repro());
    Map<String, Integer> occurrences = new HashMap<>();
    List<ObjectNode> findings = new ArrayList<>();
    for (Location at : places.subList(0, Math.min(places.size(), MAX_PER_ROW))) {
      ObjectNode finding =
          Json.object()
              .put("ruleId", row.id())
              .put("ruleIndex", ruleIndex)
              .put("level", level(row));
      finding.putObject("message").put("text", plain(message));
      ObjectNode physical = finding.putArray("locations").addObject().putObject("physicalLocation");
      physical
          .putObject("artifactLocation")
          .put("uri", uri((row.locations().isEmpty() ? "" : context.pathPrefix()) + at.path()));
      physical.putObject("region").put("startLine", at.line()).put("startColumn", at.column());
      CRC32 hash = new CRC32();
      hash.update((row.id() + at.identity()).getBytes(UTF_8));
      finding
          .putObject("partialFingerprints")
          .put(
              "anc/v1",
              Long.toHexString(hash.getValue())
                  + ":"
                  + occurrences.merge(at.identity(), 1, Integer::sum));
      findings.add(finding);
    }
    return findings;
  }

  private static String level(Result row) {
    return row.status() != Status.WARN ? "error" : row.tier() == Tier.MAY ? "note" : "warning";
  }

  /** SARIF reads {@code [text](target)} as a link even in plain text. */
  private static String plain(String text) {
    return Printable.line(text).replace("](", "] (");
  }

  private static String uri(String path) {
    return URLEncoder.encode(path, UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/")
        .replaceFirst("^/+", "");
  }
}
