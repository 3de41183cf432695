package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Group;
import dev.anc.check.Location;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.spec.Profile;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScorecardJsonTest {
  private static final Scorecard CARD =
      Card.of(
              Row.of("p6-sigpipe", Status.FAIL)
                  .covers("p6-must-sigpipe")
                  .evidence("a trace")
                  .fix("Catch it.")
                  .repro("todo | true")
                  .at(new Location("src/main.py", 3, 5, "print(x)")))
          .build();

  @ParameterizedTest
  @CsvSource({"V0_5,true", "V0_9,true", "V1_2,false"})
  void aLaterCheckChangesNothingInTheClosedFormats(SchemaVersion version, boolean isSame) {
    Scorecard with =
        Card.of(Row.of("p3-help", Status.PASS), Row.of("p3-docs-are-true", Status.WARN)).build();
    Scorecard without = Card.of(Row.of("p3-help", Status.PASS)).build();

    assertThat(ScorecardJson.write(with, version).equals(ScorecardJson.write(without, version)))
        .isEqualTo(isSame);
  }

  @Test
  void theKeptFormatHasTheKeptFieldsAndNoOthers() {
    String expected =
        """
        {"schema_version": "0.5",
         "results": [{"id": "p6-sigpipe", "label": "Label", "group": "P6", "layer": "behavioral",
                      "status": "fail", "evidence": "a trace", "confidence": "high"}],
         "summary": {"total": 1, "pass": 0, "warn": 0, "fail": 1, "skip": 0, "error": 0},
         "coverage_summary": {"must": {"total": 27, "verified": 1},
                              "should": {"total": 20, "verified": 0},
                              "may": {"total": 10, "verified": 0}},
         "audience": null, "audience_reason": "insufficient_signal", "audit_profile": null,
         "spec_version": "0.4.0",
         "tool": {"name": "todo", "binary": "todo", "version": "todo 1.2"},
         "anc": {"version": "1.0.0"},
         "run": {"invocation": "anc --command todo", "started_at": "2030-05-01T08:00:00Z",
                 "duration_ms": 42, "platform": {"os": "linux", "arch": "x86_64"}},
         "target": {"kind": "command", "path": null, "command": "todo"},
         "badge": {"eligible": false, "score_pct": 0, "embed_markdown": null,
                   "scorecard_url": "https://anc.dev/score/todo",
                   "badge_url": "https://anc.dev/badge/todo.svg",
                   "convention_url": "https://anc.dev/badge"}}
        """;

    assertThat(Json.pretty(ScorecardJson.write(CARD, SchemaVersion.V0_5)))
        .isEqualTo(Json.pretty(parse(expected)));
  }

  @Test
  void eachFormatHasItsOwnFieldsAlone() {
    ObjectNode expected =
        ScorecardJson.write(CARD, SchemaVersion.V0_5).put("schema_version", "1.0");
    object(expected, "/run")
        .put("isolation", "sandbox")
        .putNull("commit")
        .put("narrowed", false)
        .putArray("unread");
    object(expected, "/results/0")
        .setAll(
            parse(
                """
                {"tier": "must", "requirements": ["p6-must-sigpipe"], "skip_reason": null,
                 "fix": "Catch it.", "repro": "todo | true",
                 "locations": [{"path": "src/main.py", "line": 3, "column": 5, "text": "print(x)"}],
                 "needless_waiver": false}
                """));

    assertThat(Json.pretty(ScorecardJson.write(CARD, SchemaVersion.V1_0)))
        .isEqualTo(Json.pretty(expected));
  }

  @Test
  void aKnownAudienceHasNoReason() {
    ObjectNode json = write(allSignalsPass());

    assertThat(json.get("audience").asText()).isEqualTo("agent-optimized");
    assertThat(json.has("audience_reason")).isFalse();
  }

  @Test
  void noEvidenceIsNull() {
    assertThat(write(Card.ofLetters("p").build()).at("/results/0/evidence").isNull()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("cardsOfEveryKind")
  void fitsTheSchema(Scorecard card) {
    assertThat(ScorecardSchema.violations(write(card))).isEmpty();
  }

  static Stream<Scorecard> cardsOfEveryKind() {
    return Stream.of(
            Stream.of(
                CARD,
                allSignalsPass(),
                Card.of().tool("", null).isolation(null).build(),
                Card.ofLetters("pwfse").isolation("scratch").narrowed().build(),
                Card.ofLetters("p").tool("a b\n)é", "\033").baseUrl("https://x.test/a b").build()),
            Arrays.stream(Profile.values()).map(each -> Card.of().profile(each).build()),
            Arrays.stream(SkipReason.values())
                .map(each -> Card.of(Row.skip("p7-quiet", each, "why")).build()),
            Arrays.stream(Group.values())
                .map(each -> Card.of(Row.of(Spelling.kebab(each) + "-x", Status.PASS)).build()))
        .flatMap(cards -> cards);
  }

  @ParameterizedTest
  @CsvSource({
    "'', extra, 1, extra",
    "'', audience, '\"mixed\"', audience_reason",
    "/results/0, status, '\"ok\"', status",
    "/results/0, status, '\"skip\"', skip_reason",
    "/results/0, skip_reason, '\"waived\"', skip_reason",
    "/results/0/locations/0, line, 0, line",
    "/run, started_at, '\"yesterday\"', started_at",
    "/badge, score_pct, 101, score_pct"
  })
  void theSchemaRejects(String pointer, String field, String value, String blamed) {
    ObjectNode json = write(CARD);
    object(json, pointer).set(field, Json.parse(value).orElseThrow());

    assertThat(ScorecardSchema.violations(json)).anyMatch(message -> message.contains(blamed));
  }

  private static Scorecard allSignalsPass() {
    return Card.of(
            Stream.of("p1-non-interactive", "p2-json-output", "p7-quiet", "p6-no-color-behavioral")
                .map(id -> Row.of(id, Status.PASS))
                .toArray(Row[]::new))
        .build();
  }

  private static ObjectNode write(Scorecard card) {
    return ScorecardJson.write(card, SchemaVersion.V1_2);
  }

  private static ObjectNode parse(String text) {
    return (ObjectNode) Json.parse(text).orElseThrow();
  }

  private static ObjectNode object(JsonNode root, String pointer) {
    return (ObjectNode) root.at(pointer);
  }
}
