package dev.anc.cli;

import static dev.anc.cli.Notes.CRASH;
import static dev.anc.cli.Notes.NEEDS_INIT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.scorecard.ScorecardSchema;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault is called gone only where it was looked for. */
class FixedMeansReachedTest {
  private static final String ID = "p4-no-stack-trace:list:crash";
  private static final String INIT = "echo x >db; echo ready";

  @TempDir Path folder;

  private Notes crashingBehindInit() {
    Notes notes = new Notes(folder).write("init", INIT, "list", NEEDS_INIT + CRASH);
    assertThat(Notes.breaking(notes.audit())).contains(ID);
    return notes;
  }

  private static List<String> ids(JsonNode card, String list) {
    return card.at("/comparison/" + list).findValuesAsText("id");
  }

  @Test
  void aMendedFaultIsFixed() {
    Notes notes = crashingBehindInit().write("init", INIT, "list", NEEDS_INIT + "cat db");
    assertThat(ids(notes.gate("--json").json(), "fixed")).contains(ID);
    assertThat(notes.replay(ID).exitCode()).isZero();
  }

  @Test
  void aCrashThatBecameACleanErrorIsFixed() {
    Notes notes =
        crashingBehindInit()
            .write("init", INIT, "list", NEEDS_INIT + "echo 'error: it is empty' >&2; exit 1");
    assertThat(ids(notes.gate("--json").json(), "fixed")).contains(ID);
    assertThat(notes.replay(ID).exitCode()).isZero();
  }

  @Test
  void aFaultBehindABrokenStepIsNotFixedAndTheGateIsRed() {
    Notes notes =
        crashingBehindInit()
            .write("init", "echo 'error: cannot open db' >&2; exit 1", "list", NEEDS_INIT + CRASH);
    Shell gate = notes.gate("--json");
    assertThat(gate.exitCode()).isEqualTo(2);
    assertThat(ScorecardSchema.violations(gate.json())).isEmpty();
    assertThat(ids(gate.json(), "fixed")).doesNotContain(ID);
    assertThat(ids(gate.json(), "not_reached")).contains(ID);
    assertThat(gate.json().at("/comparison/breaks/0/seen").asText())
        .contains("`init` worked in the baseline", "cannot open db");
    Shell replay = notes.replay(ID);
    assertThat(replay.exitCode()).isEqualTo(2);
    assertThat(replay.err()).contains("cannot open db");
  }

  @Test
  void aStateThatIsTooLargeLeavesTheRowUnverifiedWithTheCause() {
    Notes notes =
        crashingBehindInit()
            .write("init", "head -c 20000000 /dev/zero >db", "list", NEEDS_INIT + CRASH);
    JsonNode card = notes.gate("--json").json();
    assertThat(ids(card, "fixed")).doesNotContain(ID);
    assertThat(Notes.row(card, "p4-no-stack-trace").get("skip_reason").asText())
        .isEqualTo("unverified");
    assertThat(Notes.row(card, "p4-no-stack-trace").get("evidence").asText()).contains("16 MiB");
    assertThat(notes.replay(ID).exitCode()).isEqualTo(2);
  }

  @Test
  void aFolderOfModeZeroIsNoObstacle() {
    Notes notes =
        new Notes(folder)
            .write("init", "mkdir shut; chmod 000 shut; " + INIT, "list", NEEDS_INIT + CRASH);
    assertThat(Notes.breaking(notes.audit())).contains(ID);
  }

  @Test
  void aCommandThatTheMachineHindersIsNamedAndDoesNotCount() {
    Notes notes = new Notes(folder).write("list", "echo milk", "status", "echo fine");
    notes.audit();
    Shell gate = notes.write("list", "sorter-that-is-absent", "status", "echo fine").gate();
    assertThat(gate.exitCode()).as(gate.out()).isZero();
    assertThat(gate.out()).contains("Kept from working by this machine", "sorter-that-is-absent");
  }

  @Test
  void aFaultOutsideTheSampleIsLookedForAgain() {
    Notes notes = new Notes(folder);
    notes.write(many("echo $1"));
    Path tool = notes.tool();
    String strict = TextFile.read(tool);
    Scripts.write(folder, strict.replace("*--anc*)", "list*--anc*) echo $1;;\n*--anc*)"));
    assertThat(Notes.breaking(notes.audit())).hasSize(16);
    Scripts.write(folder, strict);
    JsonNode card = notes.gate("--json").json();
    assertThat(ids(card, "not_reached")).isEmpty();
    assertThat(ids(card, "fixed")).filteredOn(id -> id.endsWith(":accepted")).hasSize(16);
  }

  @Test
  void anIdThatNamesNoCommandIsAnError() {
    Shell replay = new Notes(folder).write("list", CRASH).replay("p4-no-stack-trace:lsit:crash");
    assertThat(replay.exitCode()).isEqualTo(2);
    assertThat(replay.err()).contains("lists no command lsit");
  }

  @Test
  void aRunCutShortMeetsNoScore() {
    Shell run =
        Anc.run(
            new Notes(folder).write(many("sleep 4; echo $1")).tool(),
            "--timeout",
            "3s",
            "--min-score",
            "1",
            "--json");
    assertThat(run.json().at("/run/cut_short").asBoolean()).isTrue();
    assertThat(run.exitCode()).isEqualTo(2);
  }

  /** The baseline was written by 1.1.0 for this very tool, and counts each command as working. */
  @Test
  void aBaselineWithALooserIdeaOfWorkKeepsAnUnchangedToolGreenAndStopsARegression()
      throws IOException {
    String complains = "echo '✗ Your profile is absent or unreadable.'";
    String export = "echo 'Error: failed creating directory out' >&2";
    Notes notes =
        new Notes(folder)
            .write(
                "add",
                complains,
                "list",
                complains,
                "publish",
                complains,
                "export",
                export,
                "status",
                "echo fine");
    Files.copy(
        Path.of("src/test/resources/dev/anc/released/1.1.0/hidden-failures.json"),
        notes.baseline());
    int score =
        Json.parse(TextFile.read(notes.baseline())).orElseThrow().at("/badge/score_pct").asInt();
    Shell unchanged = notes.gate("--min-score", score);
    assertThat(unchanged.exitCode()).as(unchanged.out()).isZero();
    assertThat(unchanged.out()).contains("could not have seen these");
    Shell broken =
        notes
            .write(
                "add",
                complains,
                "list",
                complains,
                "publish",
                complains,
                "export",
                export,
                "status",
                "echo 'error: no' >&2; exit 1")
            .gate();
    assertThat(broken.exitCode()).isEqualTo(2);
    assertThat(broken.out()).contains("`status` worked in the baseline");
  }

  @Test
  void aBaselineOfAnotherStandardIsScoredByThisOne() {
    Notes notes = new Notes(folder).write("list", "echo milk");
    notes.audit();
    JsonNode comparison = notes.gate("--standard", "0.6", "--json").json().get("comparison");
    assertThat(comparison.get("baseline_score_pct")).isEqualTo(comparison.get("score_pct"));
    assertThat(notes.gate("--standard", "0.6").out())
        .contains("a warning earns half")
        .doesNotContain("judged checks pass");
  }

  private static String[] many(String code) {
    return IntStream.range(0, 16)
        .boxed()
        .flatMap(i -> Stream.of("list" + (char) ('a' + i), code))
        .toArray(String[]::new);
  }
}
