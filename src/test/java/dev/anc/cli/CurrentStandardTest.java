package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.spec.Requirement;
import dev.anc.spec.Standard;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import dev.anc.validation.JsonSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard 0.6, and what users of the Rust anc 0.7 type and keep. */
class CurrentStandardTest {
  private static final String TOOL =
      """
      case "$*" in
        --help) printf 'Usage: tool COMMAND\\n\\nCommands:\\n  list   List notes\\n  nuke   Delete all notes\\n  clean  Clean the text\\n';;
        --version) echo 'tool 1.0';;
        'nuke --help') printf 'Usage: tool nuke\\n\\nOptions:\\n  --really  Go ahead\\n';;
        *' --help') printf 'Usage: tool %s\\n\\nOptions:\\n  --help  Print this\\n' "$1";;
        'list as json') echo '{"notes": []}';;
        'meta shape') echo '{"type": "object"}';;
        list) echo none;;
        *) echo "error: unknown $*" >&2; exit 2;;
      esac""";

  @TempDir Path folder;

  private Shell audit(Object... more) {
    return Anc.run(
        Stream.concat(Stream.of(Scripts.write(folder, TOOL), "--no-explore"), Stream.of(more))
            .toArray());
  }

  private static JsonNode json(Shell run) {
    return Json.parse(run.out()).orElseThrow(() -> new AssertionError(run.err()));
  }

  @Test
  void withNoOptionTheStandardIsTheReleasedOne() {
    JsonNode card = json(audit("--json"));
    assertThat(card.path("spec_version").asText()).isEqualTo("0.4.0");
    assertThat(card.findValuesAsText("id")).doesNotContain("p3-version-short");
  }

  @Test
  void format09HasARowForEachRequirementAndItsScore() throws IOException {
    Files.writeString(
        folder.resolve(".anc.toml"), "[[waive]]\ncheck = 'p7-quiet'\nreason = 'It says little.'\n");
    Shell run = audit("--json", "--schema-version", "0.9", "--repo", folder);
    JsonNode card = json(run);
    assertThat(JsonSchema.bundled("scorecard-0.9.schema.json").violations(card)).isEmpty();
    assertThat(
            card.path("coverage_summary").findValues("total").stream()
                .mapToInt(JsonNode::asInt)
                .sum())
        .isEqualTo(60);
    assertThat(card.findValuesAsText("id"))
        .contains(
            "p3-must-version", "p3-should-version-short", "p3-should-unprefixed-command-list");
    assertThat(card.findValuesAsText("id"))
        .isSubsetOf(Standard.V0_6.requirements().stream().map(Requirement::id).toList());
    JsonNode count = card.path("summary");
    assertThat(count.path("opt_out").asInt()).isPositive();
    double earned = count.path("pass").asInt() + count.path("warn").asInt() / 2.0;
    int counted =
        Stream.of("pass", "warn", "fail", "opt_out")
            .mapToInt(status -> count.path(status).asInt())
            .sum();
    assertThat(card.at("/badge/score_pct").asLong()).isEqualTo(Math.round(100 * earned / counted));

    Path saved = Files.writeString(folder.resolve("saved.json"), run.out());
    JsonNode again = json(Anc.run("render", saved, "--json", "--schema-version", "0.9"));
    assertThat(again.path("results")).isEqualTo(card.path("results"));
    assertThat(audit("--repo", folder, "--standard", "0.6", "--baseline", saved).exitCode())
        .isZero();
  }

  @Test
  void aCheckWithTwoVerdictsKeepsBothAndItsScore() {
    Path saved = Path.of("src/test/resources/scorecard-0.9.json");
    JsonNode card = json(Anc.run("render", saved, "--json"));
    assertThat(card.at("/badge/score_pct").asInt()).isEqualTo(70);
    assertThat(card.at("/badge/band").asText()).isEqualTo("Qualified");
    assertThat(card.path("results").findValuesAsText("status")).contains("warn");
    assertThat(Anc.run("badge", saved).out()).contains("70% Qualified");
    assertThat(Anc.run("diff", saved, saved).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"69,", "70,Qualified", "75,Solid", "84,Strong", "85,Exemplary", "100,Exemplary"})
  void scoresHaveBands(int score, String band) {
    assertThat(Standard.V0_6.band(score)).isEqualTo(Optional.ofNullable(band));
  }

  @Test
  void noCheckThatAppliesExits3OnlyUnderTheNewStandard() {
    assertThat(audit("--check", "p6-sigterm-behavioral").exitCode()).isZero();
    assertThat(audit("--check", "p6-sigterm-behavioral", "--standard", "0.6").exitCode())
        .isEqualTo(3);
    assertThat(audit("--standard", "0.4", "--schema-version", "0.9").err())
        .contains("needs the standard 0.6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "p5-force-yes | p5 = { confirm_flags = ['really'], not_destructive = ['clean'] } | PASS",
        "p5-force-yes | p5 = { confirm_flags = ['--really'] } | FAIL",
        "p5-force-yes | p5 = { not_destructive = ['clean'] } | FAIL",
        "p6-standard-names | p6 = { domain_verbs = ['nuke'] } | PASS",
        "p6-standard-names | p6 = { domain_verbs = ['zap'] } | WARN",
        "p2-json-output | p2 = { json_probe = ['list', 'as', 'json'] } | PASS",
        "p2-json-output | p2 = { json_probe = ['list'] } | FAIL",
        "p2-schema-print | p2 = { json_probe = ['list', 'as', 'json'], schema_command = ['meta', 'shape'] } | PASS",
        "p2-schema-print | p2 = { json_probe = ['list', 'as', 'json'], schema_command = 'meta form' } | FAIL"
      })
  void theConfigGivesTheToolsOwnWords(String check, String config, String status)
      throws IOException {
    Files.writeString(folder.resolve(".anc.toml"), config);
    assertThat(audit("--repo", folder, "--check", check, "--raw").out())
        .isEqualTo(check + "\t" + status + "\n");
  }

  @Test
  void aRunThatIsCutShortExits3() {
    Path slow = Scripts.write(folder, "case $1 in --help) echo 'Usage: tool';; *) sleep 60;; esac");
    Shell run = Anc.run(slow, "--standard", "0.6", "--timeout", "2s", "--probe-timeout", "1m");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out() + run.err()).contains("Cut short");
  }

  @Test
  void theConfigChoosesTheStandard() throws IOException {
    Files.writeString(folder.resolve(".anc.toml"), "standard = '0.6'");
    assertThat(audit("--repo", folder, "--check", "p3-version", "--raw").out())
        .isEqualTo("p3-must-version\tPASS\n");
    assertThat(audit("--repo", folder.resolve("absent")).err()).contains("not a folder");
  }

  @Test
  void emitsTheSchemaTheMatrixAndTheExamples() throws IOException {
    assertThat(Anc.run("emit", "schema").out()).isEqualTo(Anc.run("schema").out());
    assertThat(Anc.run("emit", "schema", "--schema-version", "0.9").out()).contains("audit_id");
    assertThat(Anc.run("--examples").out()).isEqualTo(Anc.run("examples").out());
    assertThat(Anc.run("diff", "--examples").out()).startsWith("anc diff ");
    Path data = folder.resolve("new/matrix.json");
    List<Object> emit =
        List.of(
            "emit",
            "coverage-matrix",
            "--standard",
            "0.6",
            "--out",
            folder.resolve("page.md"),
            "--json-out",
            data);
    Object[] check = Stream.concat(emit.stream(), Stream.of("--check")).toArray();
    assertThat(Anc.run(check).exitCode()).isEqualTo(2);
    assertThat(Anc.run(emit.toArray()).exitCode()).isZero();
    assertThat(Anc.run(check).exitCode()).isZero();
    assertThat(Json.parse(Files.readString(data)).orElseThrow().at("/summary/covered").asInt())
        .isEqualTo(60);
  }

  @Test
  void aWarningOfTheRustAncThatFailsHereIsNoRegression() throws IOException {
    String sample = TextFile.read(Path.of("src/test/resources/scorecard-0.9.json"));
    Path saved =
        Files.writeString(folder.resolve("saved.json"), sample.replace("opt_out\",", "warn\","));
    Shell run = audit("--check", "p2-json-output", "--baseline", saved);
    assertThat(run.out()).contains("[FAIL]");
    assertThat(run.exitCode()).isZero();
  }
}
