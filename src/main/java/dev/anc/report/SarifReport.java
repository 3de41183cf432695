package dev.anc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Location;
import dev.anc.check.Rank;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Break;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Scorecard;
import dev.anc.spec.Tier;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * SARIF 2.1.0 as GitHub's code scanning wants it: every result has a location and a fingerprint.
 */
final class SarifReport {
  /** GitHub takes 25,000 results in a run; one noisy row must not crowd out the others. */
  private static final int MAX_PER_ROW = 500;

  private static final String INTERFACE = "interface-break";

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
    for (Result row :
        card.results().stream().sorted(Comparator.comparing(SarifReport::worstHarm)).toList()) {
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
    List<Break> breaks = context.comparison().map(Comparison::breaks).orElse(List.of());
    if (!breaks.isEmpty()) {
      rules.add(
          rule(
              INTERFACE,
              "The interface keeps working",
              "Callers rely on the commands, options, exit codes and JSON of the baseline.",
              Changes.ACCEPT,
              "error",
              "Interface"));
      Location anchor = new Location(context.anchor(), 1, 1, "");
      breaks.stream()
          .limit(MAX_PER_ROW)
          .forEach(
              each ->
                  results.add(
                      result(
                          INTERFACE,
                          rules.size() - 1,
                          "error",
                          each.seen() + ". " + Changes.ACCEPT,
                          anchor,
                          "",
                          fingerprint(each.kind() + each.command() + each.name()) + ":1")));
    }
    run.withObjectProperty("properties")
        .put("tool", card.tool().name())
        .put("score", card.score())
        .put("cutShort", card.run().cutShort());
    return Json.pretty(log);
  }

  private static Rank.Harm worstHarm(Result row) {
    return row.findings().stream()
        .map(finding -> finding.rank().harm())
        .min(Comparator.naturalOrder())
        .orElse(Rank.Harm.NOISE);
  }

  private static ObjectNode rule(Result row, ReportContext context) {
    return rule(
        row.id(),
        row.label(),
        context.whyById().apply(row.id()).orElse(row.label()),
        Objects.requireNonNullElse(row.fix(), "Run: anc explain " + row.id()),
        level(row),
        row.group().key());
  }

  private static ObjectNode rule(
      String id, String label, String why, String help, String level, String tag) {
    ObjectNode rule = Json.object().put("id", id);
    rule.putObject("shortDescription").put("text", plain(label));
    rule.putObject("fullDescription").put("text", plain(why));
    rule.putObject("help").put("text", plain(help));
    rule.putObject("defaultConfiguration").put("level", level);
    rule.putObject("properties").putArray("tags").add(tag);
    return rule;
  }

  /** One for each place in the source, or else for each finding. */
  private static List<ObjectNode> findings(Result row, int ruleIndex, ReportContext context) {
    Location anchor = new Location(context.anchor(), 1, 1, "");
    if (!row.locations().isEmpty() || row.findings().isEmpty()) {
      Map<String, Integer> occurrences = new HashMap<>();
      String prefix = row.locations().isEmpty() ? "" : context.pathPrefix();
      return (row.locations().isEmpty() ? List.of(anchor) : row.locations())
          .stream()
              .limit(MAX_PER_ROW)
              .map(
                  at ->
                      result(
                          row.id(),
                          ruleIndex,
                          level(row),
                          message(row, row.evidence(), row.repro()),
                          at,
                          prefix,
                          fingerprint(row.id() + at.identity())
                              + ":"
                              + occurrences.merge(at.identity(), 1, Integer::sum)))
              .toList();
    }
    // One that stands for its row has the fingerprint of the row, so that its alert stays open.
    return row.findings().stream()
        .map(
            finding ->
                result(
                        row.id(),
                        ruleIndex,
                        level(row),
                        message(row, finding.seen(), finding.repro()),
                        Objects.requireNonNullElse(finding.location(), anchor),
                        finding.location() == null ? "" : context.pathPrefix(),
                        fingerprint(
                                finding.standsForTheRow()
                                    ? row.id() + anchor.identity()
                                    : finding.id())
                            + ":1")
                    .<ObjectNode>set(
                        "properties",
                        Json.object()
                            .put("harm", Spelling.kebab(finding.rank().harm()))
                            .put("cause", finding.rank().cause())))
        .toList();
  }

  private static String message(Result row, String seen, @Nullable String repro) {
    return row.label()
        + ": "
        + seen
        + Figures.guess(row)
        + (repro == null ? "" : ". To see it: " + repro);
  }

  private static ObjectNode result(
      String rule,
      int ruleIndex,
      String level,
      String message,
      Location at,
      String prefix,
      String fingerprint) {
    ObjectNode result =
        Json.object().put("ruleId", rule).put("ruleIndex", ruleIndex).put("level", level);
    result.putObject("message").put("text", plain(message));
    ObjectNode physical = result.putArray("locations").addObject().putObject("physicalLocation");
    physical.putObject("artifactLocation").put("uri", uri(prefix + at.path()));
    physical
        .putObject("region")
        .put("startLine", at.line())
        .put("startColumn", at.column())
        .put("endLine", at.line())
        .put("endColumn", Math.max(at.column(), at.text().length()) + 1);
    // GitHub reads only the second. Left to itself it hashes the line, on which many results stand.
    result
        .putObject("partialFingerprints")
        .put("anc/v1", fingerprint)
        .put("primaryLocationLineHash", fingerprint);
    return result;
  }

  private static String fingerprint(String identity) {
    CRC32 hash = new CRC32();
    hash.update(identity.getBytes(UTF_8));
    return Long.toHexString(hash.getValue());
  }

  private static String level(Result row) {
    return row.status() != Status.WARN ? "error" : row.tier() == Tier.MAY ? "note" : "warning";
  }

  /**
   * SARIF reads {@code [text](target)} as a link even in plain text, and a single brace as a
   * placeholder.
   */
  private static String plain(String text) {
    return Printable.line(text).replace("](", "] (").replace("{", "{{").replace("}", "}}");
  }

  private static String uri(String path) {
    return URLEncoder.encode(path, UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/")
        .replaceFirst("^/+", "");
  }
}
