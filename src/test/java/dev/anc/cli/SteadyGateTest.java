package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyGateTest {
  private static final String PICKS_A_WAY =
      "[ \"$2\" = example ] || [ \"$2\" = rare ] || { echo \"error: no $2\" >&2; exit 1; }; echo \"$2\" >note";

  @TempDir Path folder;

  @Test
  void keysThatAreDataAndFieldsThatComeAndGoAreNoBreak() {
    Notes notes =
        new Notes(folder)
            .write(
                "list",
                    "echo \"{\\\"jobs\\\": {\\\"job_$(tr -dc A-Za-z </dev/urandom | head -c 8)\\\": 1}}\"",
                "status", "echo '[{\"up\": true, \"warning\": \"slow\"}, {\"up\": true}]'");
    JsonNode card = notes.audit();
    assertThat(card.at("/interface/commands/1/json").has("$.jobs.*")).isTrue();
    assertThat(card.at("/interface/commands/2/json").get("$[].warning").asText())
        .isEqualTo("absent|string");
    notes.write("list", "echo '{\"jobs\": {\"other\": 1}}'", "status", "echo '[{\"up\": true}]'");
    Shell gate = notes.gate();
    assertThat(gate.exitCode()).as(gate.out()).isZero();
    assertThat(
            notes
                .write("list", "echo '{\"jobs\": {}}'", "status", "echo '[{\"alive\": true}]'")
                .gate()
                .out())
        .contains("no longer prints `$[].up`");
  }

  private void listing(String rows, String code) {
    Scripts.write(
        folder,
        """
        case "$*" in
        --help|-h|'') printf 'Usage: tool <command>\\n\\nCommands:\\n  list  List the notes\\n';;
        --version) echo 'tool 1.0.0';;
        'list --help') printf 'Usage: tool list [options]\\n\\nOptions:\\n  -h, --help  Show this page\\n%s';;
        list|'list --json') %s;;
        *) echo "error: unknown argument $*; see tool --help" >&2; exit 2;;
        esac"""
            .formatted(rows, code));
  }

  @Test
  void aNewFeatureIsRedOnlyForASeriousFault() {
    Notes notes = new Notes(folder);
    listing("", "echo milk");
    notes.audit();
    listing("  --json  Print JSON\\n", "[ -n \"$2\" ] && echo '[\"milk\"]' || echo milk");
    Shell gate = notes.gate();
    assertThat(gate.exitCode()).as(gate.out()).isZero();
    assertThat(gate.out()).contains("do not fail the gate", "p2-json-errors");
    listing("  --json  Print JSON\\n", "[ -n \"$2\" ] && echo '[milk' || echo milk");
    assertThat(notes.gate().exitCode()).isEqualTo(2);
  }

  @Test
  void anOptionIsNewlyRequiredOnlyIfTheCallWithoutItFails() {
    Notes notes = new Notes(folder);
    listing("  --tag TAG  A label\\n", "echo milk");
    notes.audit();
    listing("  --tag TAG  A label (required)\\n", "echo milk");
    assertThat(notes.gate("--json").json().at("/comparison/breaks")).isEmpty();
    listing("  --tag TAG  A label (required)\\n", "echo 'error: --tag is required' >&2; exit 2");
    assertThat(notes.gate().out()).contains("now requires `--tag`");
  }

  private void rewrite(Notes notes, Consumer<ObjectNode> change) throws IOException {
    JsonNode card = notes.audit();
    change.accept((ObjectNode) card.at("/interface/commands/1/recipe"));
    Files.writeString(notes.baseline(), card.toString());
  }

  @Test
  void aSavedCallStandsForItsCommand() throws IOException {
    Notes notes = new Notes(folder).write("add NAME", PICKS_A_WAY);
    rewrite(notes, recipe -> ((ObjectNode) recipe.at("/operands/0")).put("word", "rare"));
    assertThat(notes.gate("--json").json().at("/interface/commands/1/call/0").asText())
        .isEqualTo("tool add rare");
    notes.write("add NAME", "[ \"$2\" != rare ] || { " + Notes.CRASH + "; }; " + PICKS_A_WAY);
    assertThat(notes.gate().out()).contains("Gate: failed", "`tool add rare` crashes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"env\": {\"BASH_ENV\": \"x\"}}",
        "{\"env\": {\"NODE_OPTIONS\": \"-r x\"}}",
        "{\"steps\": [{\"prepared\": \"touch x\"}]}",
        "{\"server\": \"nonsense\"}",
        "{\"binary_files\": {\"x\": \"?\"}}",
        "{\"files\": {\".git/config\": \"x\"}}",
        "{\"stdin\": 7, \"steps\": [3]}"
      })
  void aSavedCallThatAsksForMoreIsPassedOver(String more) throws IOException {
    Notes notes = new Notes(folder).write("add NAME", PICKS_A_WAY);
    rewrite(
        notes,
        recipe -> {
          ((ObjectNode) recipe.at("/operands/0")).put("word", "rare");
          recipe.setAll((ObjectNode) Json.parse(more).orElseThrow());
        });
    assertThat(
            notes
                .gate("--json", "--check", "p4-no-stack-trace")
                .json()
                .at("/run/explored/outcomes/0/steps/0")
                .asText())
        .isEqualTo("tool add example");
  }

  @Test
  void whatOnlyTheDeeperChecksSeeDoesNotCountAgainstAnOldBaseline() throws IOException {
    Notes notes =
        new Notes(folder)
            .write("add NAME", "printf '%s\\n' \"$2\" >>db", "list", "cat db 2>/dev/null; :");
    notes.audit();
    ObjectNode old =
        (ObjectNode)
            Anc.run("render", notes.baseline(), "--json", "--schema-version", "1.1").json();
    old.withObjectProperty("anc").put("version", "1.1.0");
    old.withArrayProperty("results")
        .removeIf(row -> row.get("id").asText().equals("p5-round-trip"));
    Files.writeString(notes.baseline(), old.toString());
    int score = Anc.run("render", notes.baseline(), "--json").json().at("/badge/score_pct").asInt();
    notes.write(
        "add NAME",
        "printf '%s\\n' \"$2\" | tr -d '\"' >>db",
        "list",
        "[ ! -f db ] || [ -s db ] || { " + Notes.CRASH + "; }; cat db 2>/dev/null; :");
    Shell gate = notes.gate("--min-score", score);
    assertThat(gate.exitCode()).as(gate.out()).isZero();
    assertThat(gate.out())
        .contains("p5-round-trip:add:changed", "p4-no-stack-trace:list:damaged-file");
    assertThat(notes.replay("p5-round-trip:add:changed").out())
        .containsSubsequence("$ tool add", "$ tool list", "anclancr");
  }

  @Test
  void aReplayReadsOnlyThePagesThatItNeeds() throws IOException {
    Notes notes =
        new Notes(folder)
            .write(
                "init",
                "touch db",
                "list",
                Notes.NEEDS_INIT + Notes.CRASH,
                "polish",
                "echo shiny",
                "archive",
                "echo dusty");
    Path trace = folder.resolve("trace");
    assertThat(
            Anc.run("replay", "p4-no-stack-trace:list:crash", notes.tool(), "--trace", trace)
                .exitCode())
        .isEqualTo(1);
    assertThat(trace).content().contains("\"init\"").doesNotContain("polish", "archive");
  }

  @Test
  void aBaselineIsReadFromARepositoryWithSha256() throws IOException {
    Scripts.write(folder, "echo 'Usage: tool FILE'");
    Files.writeString(
        folder.resolve("card.json"),
        Anc.run(folder.resolve("tool"), "--json", "--check", "p3-help").out());
    Machine.need(
        Shell.run(
                    folder,
                    Map.of(),
                    "git init -q --object-format=sha256 && git add card.json && git -c user.name=A -c user.email=a@example.test commit -qm a")
                .exitCode()
            == 0,
        "git has no SHA-256");
    Path config =
        Files.writeString(folder.resolve(".anc.toml"), "[gate]\nbaseline = \"HEAD:card.json\"\n");
    assertThat(Anc.run(folder.resolve("tool"), "--config", config, "--check", "p3-help").both())
        .contains("Against the baseline");
  }

  @Test
  void aCheckThatAnOlderAncGuessedNotToApplyDoesNotCount() throws IOException {
    Notes notes = new Notes(folder).write("list", "echo milk");
    notes.audit();
    ObjectNode old =
        (ObjectNode)
            Anc.run("render", notes.baseline(), "--json", "--schema-version", "1.1").json();
    for (JsonNode row : old.get("results")) {
      if (row.get("id").asText().equals("p7-quiet")) {
        assertThat(row.get("status").asText()).isEqualTo("fail");
        ((ObjectNode) row)
            .put("status", "skip")
            .put("skip_reason", "not-applicable")
            .put("confidence", "medium")
            .putArray("findings");
      }
    }
    Files.writeString(notes.baseline(), old.toString());
    assertThat(notes.gate().exitCode()).isEqualTo(2);
    old.withObjectProperty("anc").put("version", "1.1.0");
    Files.writeString(notes.baseline(), old.toString());
    Shell gate = notes.gate();
    assertThat(gate.exitCode()).as(gate.out()).isZero();
  }

  @Test
  void colourIsLookedForAgainInACommandThatLeftTheSample() {
    String colours = "if [ -t 1 ]; then printf '\\033[31m%s\\033[0m\\n' milk; else echo milk; fi";
    Notes notes = new Notes(folder).write("status", colours);
    assertThat(notes.audit().toString()).contains("p6-no-color-behavioral:status:colour");
    Shell gate =
        notes.write("list", "echo a", "ls", "echo b", "info", "echo c", "status", colours).gate();
    assertThat(gate.out()).contains("`tool status` prints the colour");
  }
}
