package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CausesTest {
  private static final String ASKS = "printf 'Enter your API key: '; read -r key || exit 1";

  @TempDir Path folder;

  private static String crash(int line) {
    return Notes.CRASH.replace("line 1,", "line " + line + ",");
  }

  @Test
  void oneQuestionInManyCommandsIsOneCause() {
    JsonNode card =
        new Notes(folder).write("add", ASKS, "list", ASKS, "show", ASKS, "key", ASKS).audit();
    List<JsonNode> found =
        Notes.row(card, "p1-non-interactive").get("findings").valueStream().toList();
    assertThat(found).hasSize(4).allMatch(each -> each.get("harm").asText().equals("hangs"));
    assertThat(found.stream().map(each -> each.get("cause")).distinct()).hasSize(1);
    assertThat(card.at("/causes/0/commands")).hasSize(4);
    assertThat(card.get("readiness").toString())
        .isEqualTo("{\"commands\":4,\"ready\":0,\"serious\":4,\"untested\":0}");
  }

  @Test
  void causesComeWorstFirstAndCrashesAreToldApartByTheirPlace() {
    Notes notes =
        new Notes(folder)
            .write(
                "list",
                crash(1),
                "status",
                crash(1),
                "stats",
                crash(2),
                "info",
                ASKS,
                "show",
                "echo milk; echo eggs",
                "sync",
                "echo 'error: E17' >&2; exit 1");
    JsonNode card = notes.audit();
    assertThat(
            card.get("causes")
                .valueStream()
                .filter(each -> each.get("serious").asBoolean())
                .map(each -> each.get("harm").asText() + each.get("commands")))
        .containsExactly("hangs[\"info\"]", "blocks[\"list\",\"status\"]", "blocks[\"stats\"]");
    assertThat(Anc.run("render", notes.baseline()).out())
        .contains(
            "3 faults break an agent",
            "1 of 6 ready, 4 with a serious fault, 1 not tested",
            "hangs: `tool info`");
    assertThat(Anc.run("render", notes.baseline(), "--output", "markdown").out())
        .containsSubsequence(
            "**Commands: 1 of 6 ready",
            "#### Hangs: tool info",
            "#### Blocks: tool list and 1 more command");
    assertThat(Anc.run("badge", notes.baseline(), "--ready").out())
        .contains("agent-ready: 1 of 6 commands");
    assertThat(Anc.run("render", notes.baseline(), "--fail-on", "serious").exitCode()).isEqualTo(2);
    assertThat(
            Anc.run(
                    "render",
                    notes.baseline(),
                    "--fail-on",
                    "serious",
                    "--baseline",
                    notes.baseline())
                .exitCode())
        .isZero();
  }

  @Test
  void aFaultInMoreThanThreeCommandsIsTakenForOneCause() {
    String waits = "cat >/dev/null; echo milk";
    Notes notes = new Notes(folder).write("list", waits, "status", waits, "show", waits);
    assertThat(notes.audit("--check", "p1-open-stdin").get("causes")).hasSize(3);
    assertThat(
            notes
                .write("list", waits, "status", waits, "show", waits, "info", waits)
                .audit("--check", "p1-open-stdin")
                .get("causes"))
        .hasSize(1);
  }

  @Test
  void noiseAndLacksPassTheSeriousGate() {
    Notes notes =
        new Notes(folder).write("show FILE", "cat \"$2\" 2>/dev/null || { " + crash(1) + "; }");
    JsonNode card = notes.audit();
    assertThat(card.get("causes").findValuesAsText("harm")).containsOnly("noise");
    assertThat(card.at("/readiness/ready").asInt()).isEqualTo(1);
    assertThat(Anc.run("render", notes.baseline(), "--fail-on", "fail").exitCode()).isEqualTo(2);
    assertThat(Anc.run("render", notes.baseline(), "--fail-on", "serious").exitCode()).isZero();
    assertThat(notes.write("show FILE", ASKS).gate("--fail-on", "serious").exitCode()).isEqualTo(2);
  }

  @Test
  void testingLessNeverLooksBetter() throws IOException {
    Notes notes = new Notes(folder).write("list", "echo milk", "status", crash(1));
    Path config =
        Files.writeString(folder.resolve("less.toml"), "[explore]\nexclude = [\"status\"]\n");
    assertThat(notes.audit("--check", "p3-help").get("readiness").isNull()).isTrue();
    Path quick =
        Files.writeString(folder.resolve("quick.json"), notes.audit("--no-explore").toString());
    assertThat(notes.audit("--config", config).get("readiness").toString())
        .isEqualTo("{\"commands\":2,\"ready\":1,\"serious\":0,\"untested\":1}");
    assertThat(
            Anc.run("render", quick, notes.baseline(), "--sort", "ready", "--json")
                .json()
                .get("tools")
                .valueStream()
                .map(tool -> tool.at("/readiness/ready").asInt(-1)))
        .containsExactly(1, -1);
    assertThat(Anc.run("badge", quick, "--ready").exitCode()).isEqualTo(2);
  }
}
