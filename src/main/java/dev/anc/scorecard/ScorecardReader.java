package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Confidence;
import dev.anc.check.Finding;
import dev.anc.check.Group;
import dev.anc.check.Layer;
import dev.anc.check.Location;
import dev.anc.check.Rank;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.spec.Profile;
import dev.anc.spec.Registry;
import dev.anc.spec.Tier;
import dev.anc.text.Formats;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a saved scorecard of format 1.x or of the Rust anc's 0.5 and 0.9, as one document or as
 * JSON Lines.
 */
public final class ScorecardReader {
  /** What format 0.5 does not record of a check. */
  public record Known(Tier tier, List<String> requirements) {}

  private final String source;
  private final Function<String, Optional<Known>> catalogue;

  private ScorecardReader(String source, Function<String, Optional<Known>> catalogue) {
    this.source = source;
    this.catalogue = catalogue;
  }

  /** {@code source} names the text in errors. */
  public static Scorecard read(
      String text, String source, Function<String, Optional<Known>> catalogue) {
    ScorecardReader reader = new ScorecardReader(source, catalogue);
    try {
      return reader.card(reader.document(Json.values(text)));
    } catch (IOException e) {
      throw reader.refusal(
          "line " + Formats.lineOf(e) + " is not valid JSON: " + Formats.causeOf(e));
    }
  }

  private JsonNode document(List<JsonNode> values) {
    if (values.isEmpty()) {
      throw refusal("it is empty");
    }
    JsonNode last = values.get(values.size() - 1);
    if (last instanceof ObjectNode summary && summary.path("type").asText().equals("summary")) {
      summary.putArray("results").addAll(values.subList(0, values.size() - 1));
    } else if (values.size() > 1) {
      throw refusal("it holds several JSON values, and no summary at the end");
    }
    return last;
  }

  private Scorecard card(JsonNode json) {
    String version = text(json, "schema_version");
    if (!version.matches("0\\.[59]|1\\.\\d+")) {
      throw refusal("its format is " + version + ", and this anc reads 0.5, 0.9 and 1.x");
    }
    if (!json.path("results").isArray()) {
      throw refusal("it has no `results`");
    }
    JsonNode tool = json.path("tool");
    JsonNode target = json.path("target");
    return new Scorecard(
        json.path("anc").path("version").asText(),
        new ToolInfo(
            text(tool, "name"), tool.path("binary").textValue(), tool.path("version").textValue()),
        new TargetInfo(
            constant(TargetInfo.Kind.class, target, "kind"),
            target.path("path").textValue(),
            target.path("command").textValue()),
        run(json.path("run")),
        Spelling.constant(Profile.class, json.path("audit_profile").asText()).orElse(null),
        baseUrl(json.path("badge").path("scorecard_url").asText()),
        (version.equals("0.9")
                ? RequirementRows.byCheck(json.get("results"))
                : json.get("results").valueStream())
            .map(this::result)
            .toList(),
        new Scorecard.Recorded(
            json.path("spec_version").asText(Registry.SPEC_VERSION),
            coverage(json.path("coverage_summary"))),
        InterfaceJson.read(json.path("interface")));
  }

  private RunInfo run(JsonNode run) {
    String invocation = text(run, "invocation");
    try {
      return new RunInfo(
          invocation,
          OffsetDateTime.parse(text(run, "started_at")).toInstant(),
          run.path("duration_ms").asLong(),
          new Platform(
              run.path("platform").path("os").asText(), run.path("platform").path("arch").asText()),
          run.path("isolation").textValue(),
          run.path("commit").textValue(),
          run.path("narrowed")
              .asBoolean(invocation.matches("(?s).* --(?:principle|check|subcommand)[ =].*")),
          InterfaceJson.texts(run.path("unread")),
          run.path("host_network").isBoolean() ? run.get("host_network").asBoolean() : null,
          ExploredJson.read(run.path("explored")),
          run.path("cut_short").asBoolean(),
          run.path("did_work").isBoolean() ? run.get("did_work").asBoolean() : null);
    } catch (DateTimeParseException e) {
      throw refusal("`started_at` is not a time");
    }
  }

  private Result result(JsonNode row) {
    String id = text(row, "id");
    Status status = constant(Status.class, row, "status");
    String evidence = row.path("evidence").asText("");
    Known known =
        catalogue
            .apply(id)
            .orElse(new Known(status == Status.WARN ? Tier.SHOULD : Tier.MUST, List.of()));
    SkipReason presumed =
        evidence.startsWith("suppressed by") ? SkipReason.SUPPRESSED : SkipReason.NOT_APPLICABLE;
    return new Result(
        id,
        row.path("label").asText(id),
        Arrays.stream(Group.values())
            .filter(group -> group.key().equals(row.path("group").asText()))
            .findFirst()
            .orElse(Group.CODE_QUALITY),
        constant(Layer.class, row, "layer"),
        Spelling.constant(Tier.class, row.path("tier").asText()).orElse(known.tier()),
        row.has("requirements")
            ? InterfaceJson.texts(row.get("requirements"))
            : known.requirements(),
        status,
        constant(Confidence.class, row, "confidence"),
        evidence,
        status == Status.SKIP
            ? Spelling.constant(SkipReason.class, row.path("skip_reason").asText()).orElse(presumed)
            : null,
        row.path("fix").textValue(),
        row.path("repro").textValue(),
        row.path("locations").valueStream().map(this::location).toList(),
        row.path("needless_waiver").asBoolean(),
        row.path("findings").valueStream().map(this::finding).toList(),
        quick(row.path("without_exploring")),
        row.path("waived_miss")
            .asBoolean(
                row.path("skip_reason").asText().equals("waived")
                    && !row.path("needless_waiver").asBoolean()),
        row.has("reached") ? new Result.Reached(InterfaceJson.texts(row.get("reached"))) : null);
  }

  private Location location(JsonNode at) {
    return new Location(
        text(at, "path"),
        Math.max(1, at.path("line").asInt()),
        Math.max(1, at.path("column").asInt()),
        at.path("text").asText(""));
  }

  private Finding finding(JsonNode json) {
    return new Finding(
        text(json, "id"),
        text(json, "command"),
        constant(Finding.Impact.class, json, "impact"),
        text(json, "seen"),
        InterfaceJson.texts(json.path("steps")),
        json.path("repro").textValue(),
        json.path("fix").asText(""),
        Spelling.constant(Finding.Needs.class, json.path("needs").asText())
            .orElse(Finding.Needs.NOTHING),
        json.has("location") ? location(json.get("location")) : null,
        json.has("since"),
        rank(json));
  }

  private Rank rank(JsonNode finding) {
    Rank usual = Rank.of(text(finding, "id"), text(finding, "impact").equals("breaks"));
    return new Rank(
        Spelling.constant(Rank.Harm.class, finding.path("harm").asText()).orElse(usual.harm()),
        finding.path("cause").asText(usual.cause()),
        finding.path("by_chance").asBoolean());
  }

  private Result.@Nullable Quick quick(JsonNode json) {
    return json.isObject()
        ? new Result.Quick(
            constant(Status.class, json, "status"),
            Spelling.constant(SkipReason.class, json.path("skip_reason").asText()).orElse(null))
        : null;
  }

  private static Coverage coverage(JsonNode summary) {
    Function<String, Coverage.Count> count =
        tier ->
            new Coverage.Count(
                summary.path(tier).path("total").asInt(),
                summary.path(tier).path("verified").asInt());
    return new Coverage(count.apply("must"), count.apply("should"), count.apply("may"));
  }

  private static @Nullable String baseUrl(String scorecardUrl) {
    String base = scorecardUrl.replaceFirst("/score/[^/]*$", "");
    return base.matches("https?://.+") && !base.equals(Badge.DEFAULT_BASE_URL) ? base : null;
  }

  private String text(JsonNode object, String field) {
    if (!object.path(field).isTextual()) {
      throw refusal("it lacks the text field `" + field + "`");
    }
    return object.get(field).asText();
  }

  private <E extends Enum<E>> E constant(Class<E> type, JsonNode object, String field) {
    String value = text(object, field);
    return Spelling.constant(type, value)
        .orElseThrow(
            () -> refusal("`" + field + "` cannot be \"" + Printable.cut(value, 40) + "\""));
  }

  private InputException refusal(String cause) {
    return new InputException(
        InputException.Kind.FILE,
        source + " is not a scorecard: " + cause,
        "Save one with: anc . --json > scorecard.json");
  }
}
