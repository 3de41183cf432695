package dev.anc.scorecard;

import static dev.anc.text.Spelling.kebab;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;

/** Writes a scorecard as {@code schema/scorecard.schema.json} describes it. */
public final class ScorecardJson {
  /** Checks that came after the Rust anc's formats were kept, and must not move their score. */
  private static final Set<String> NOT_IN_CLOSED_FORMATS =
      Set.of(
          "p3-docs-are-true",
          "p5-safe-retry",
          "p7-complete-lists",
          "p5-round-trip",
          "p5-concurrent-writes",
          "p5-files-are-kept",
          "p4-input-is-used",
          "p2-stable-shape");

  private ScorecardJson() {}

  public static ObjectNode write(Scorecard scored, SchemaVersion version) {
    Scorecard kept = version.isClosed() ? scored.without(NOT_IN_CLOSED_FORMATS) : scored;
    Scorecard card = version == SchemaVersion.V0_9 ? kept.under(Standard.V0_6) : kept;
    ObjectNode json = Json.object().put("schema_version", version.key());
    if (version == SchemaVersion.V1_2) {
      json.set(
          "readiness", Readiness.of(card).<JsonNode>map(Readiness::json).orElse(json.nullNode()));
      Cause.in(card).stream().map(Cause::json).forEach(json.putArray("causes")::add);
    }
    if (version == SchemaVersion.V0_9) {
      new RequirementRows(card.results()).writeTo(json, row -> result(row, SchemaVersion.V0_5));
    } else {
      ArrayNode results = json.putArray("results");
      card.results().forEach(result -> results.add(result(result, version)));
      json.set("summary", summary(card.summary()));
    }
    json.set("coverage_summary", coverage(card.coverage()));
    Audience audience = card.audience();
    if (audience.isKnown()) {
      json.put("audience", audience.key());
    } else {
      json.putNull("audience").put("audience_reason", audience.key());
    }
    json.put("audit_profile", card.profile() == null ? null : card.profile().key());
    json.put("spec_version", card.specVersion());
    json.set("tool", tool(card.tool()));
    json.putObject("anc").put("version", card.ancVersion());
    json.set("run", run(card.run(), version));
    json.set("target", target(card.target()));
    json.set("badge", badge(card.badge(), version));
    if (version.hasFindings()) {
      json.set(
          "interface",
          card.toolInterface() == null
              ? json.nullNode()
              : InterfaceJson.write(card.toolInterface(), version == SchemaVersion.V1_2));
    }
    return json;
  }

  static ObjectNode result(Result result, SchemaVersion version) {
    ObjectNode json =
        Json.object()
            .put("id", result.id())
            .put("label", result.label())
            .put("group", result.group().key())
            .put("layer", kebab(result.layer()))
            .put("status", kebab(result.status()))
            .put("evidence", result.evidence().isEmpty() ? null : result.evidence())
            .put("confidence", kebab(result.confidence()));
    if (version.isClosed()) {
      return json;
    }
    json.put("tier", kebab(result.tier()));
    result.requirements().forEach(json.putArray("requirements")::add);
    json.put("skip_reason", result.skipReason() == null ? null : kebab(result.skipReason()));
    json.put("fix", result.fix()).put("repro", result.repro());
    json.set("locations", locations(result.locations()));
    json.put("needless_waiver", result.needlessWaiver());
    if (version == SchemaVersion.V1_0) {
      return json;
    }
    json.put("waived_miss", result.waivedMiss());
    result.findings().stream()
        .map(each -> finding(each, version))
        .forEach(json.putArray("findings")::add);
    Result.Reached reach = result.reach();
    if (reach != null && version == SchemaVersion.V1_2) {
      reach.commands().forEach(json.putArray("reached")::add);
    }
    Result.Quick quick = result.quick();
    if (quick != null) {
      json.putObject("without_exploring")
          .put("status", kebab(quick.status()))
          .put("skip_reason", quick.skipReason() == null ? null : kebab(quick.skipReason()));
    }
    return json;
  }

  static ObjectNode finding(Finding finding, SchemaVersion version) {
    ObjectNode json =
        Json.object()
            .put("id", finding.id())
            .put("command", finding.command())
            .put("impact", kebab(finding.impact()))
            .put("seen", finding.seen());
    finding.steps().forEach(json.putArray("steps")::add);
    json.put("repro", finding.repro())
        .put("fix", finding.fix())
        .put("needs", kebab(finding.needs()));
    if (version == SchemaVersion.V1_2) {
      json.put("harm", kebab(finding.rank().harm())).put("cause", finding.rank().cause());
      if (finding.rank().byChance()) {
        json.put("by_chance", true);
      }
    }
    if (finding.newKind() && version == SchemaVersion.V1_2) {
      json.put("since", version.key());
    }
    return finding.location() == null
        ? json
        : json.set("location", locations(List.of(finding.location())).get(0));
  }

  static ArrayNode locations(List<Location> locations) {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    locations.forEach(
        at ->
            json.addObject()
                .put("path", at.path())
                .put("line", at.line())
                .put("column", at.column())
                .put("text", Printable.line(at.text())));
    return json;
  }

  static ObjectNode summary(Summary summary) {
    return Json.object()
        .put("total", summary.total())
        .put("pass", summary.pass())
        .put("warn", summary.warn())
        .put("fail", summary.fail())
        .put("skip", summary.skip())
        .put("error", summary.error());
  }

  private static ObjectNode coverage(Coverage coverage) {
    ObjectNode json = Json.object();
    for (Tier tier : Tier.values()) {
      Coverage.Count count = coverage.tier(tier);
      json.putObject(kebab(tier)).put("total", count.total()).put("verified", count.verified());
    }
    return json;
  }

  private static ObjectNode tool(ToolInfo tool) {
    return Json.object()
        .put("name", tool.name())
        .put("binary", tool.binary())
        .put("version", tool.version());
  }

  private static ObjectNode run(RunInfo run, SchemaVersion version) {
    ObjectNode json =
        Json.object()
            .put("invocation", run.invocation())
            .put("started_at", run.startedAt().truncatedTo(ChronoUnit.SECONDS).toString())
            .put("duration_ms", run.durationMs());
    json.putObject("platform").put("os", run.platform().os()).put("arch", run.platform().arch());
    if (version.isClosed()) {
      return json;
    }
    json.put("isolation", run.isolation())
        .put("commit", run.commit())
        .put("narrowed", run.narrowed());
    run.unread().forEach(json.putArray("unread")::add);
    if (version == SchemaVersion.V1_0) {
      return json;
    }
    json.put("host_network", run.hostNetwork())
        .put("cut_short", run.cutShort())
        .put("did_work", run.didWork());
    return json.set(
        "explored",
        run.explored() == null ? json.nullNode() : ExploredJson.write(run.explored(), version));
  }

  private static ObjectNode target(TargetInfo target) {
    return Json.object()
        .put("kind", kebab(target.kind()))
        .put("path", target.path())
        .put("command", target.command());
  }

  private static ObjectNode badge(Badge badge, SchemaVersion version) {
    ObjectNode json =
        Json.object()
            .put("eligible", badge.eligible())
            .put("score_pct", badge.score())
            .put(
                "embed_markdown",
                (version.isClosed() ? badge.hostedEmbed() : badge.embedMarkdown()).orElse(null))
            .put("scorecard_url", badge.scorecardUrl())
            .put("badge_url", badge.badgeUrl())
            .put("convention_url", Badge.CONVENTION_URL);
    if (version.hasFindings()) {
      json.put("waivers", badge.waivers()).put("obstacle", badge.obstacle());
      badge.band().ifPresent(band -> json.put("band", band));
    }
    return json;
  }
}
