package dev.anc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.check.Catalogue;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.probe.Isolation;
import dev.anc.scorecard.ScorecardSchema;
import dev.anc.target.ConfigReader;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import dev.anc.text.ShellWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploringTest extends Judging {
  private static final String CRASH = "p4-no-stack-trace";

  private Path crashing() {
    return Shelf.write(folder, "[a.title][\"year\"]", "[a.title][\"author\"]");
  }

  @Test
  void aFindingHasItsStepsAndALineThatReplaysThem() {
    Path tool = crashing();
    Shell run = Anc.run(tool, "--json");
    JsonNode finding = run.row(CRASH).at("/findings/0");
    assertThat(ScorecardSchema.violations(run.json())).isEmpty();
    assertThat(finding.path("id").asText()).isEqualTo(CRASH + ":show:crash");
    assertThat(finding.path("steps"))
        .extracting(JsonNode::asText)
        .containsExactly("tool add example", "tool show example");
    assertThat(run.row(CRASH).at("/without_exploring/status").asText()).isEqualTo("pass");

    Object[] replay =
        ShellWords.split(finding.path("repro").asText()).orElseThrow().stream().skip(1).toArray();
    assertThat(Anc.run(replay).out())
        .containsSubsequence("$ tool add example", "$ tool show example", "KeyError", "Fix:");
    Shelf.write(folder, "", "");
    assertThat(Anc.run(replay)).isEqualTo(new Shell(0, "The fault was not seen.\n", ""));
    assertThat(Anc.run("replay", "nonsense", tool).err()).contains("not the id of a finding");
  }

  @Test
  void theCommandsToCallCanBeChosen() throws IOException {
    Path tool = crashing();
    Path config = Files.writeString(folder.resolve("anc.toml"), "[explore]\nexclude = ['show']");
    Path trace = folder.resolve("trace");
    assertThat(Anc.run(tool, "--json", "--check", CRASH, "--subcommand", "show").exitCode())
        .isEqualTo(2);
    assertThat(Anc.run(tool, "--check", CRASH, "--subcommand", "list").exitCode()).isZero();
    assertThat(Anc.run(tool, "--check", CRASH, "--no-explore").exitCode()).isZero();
    assertThat(Anc.run(tool, "--subcommand", "shoe").err()).contains("Did you mean show?");
    assertThat(Anc.run(tool, "--check", CRASH, "--isolation", "scratch").out())
        .contains("left out", "bubblewrap");
    Anc.run(tool, "--config", config, "--trace", trace);
    assertThat(Files.readAllLines(trace))
        .filteredOn(line -> line.contains("\"show\""))
        .isNotEmpty()
        .allMatch(line -> line.contains("--help"));
  }

  @Test
  void initWritesTheSequencesThatWorked() {
    Path config = folder.resolve(".anc.toml");
    assertThat(Anc.run("init", Shelf.write(folder, "", ""), "--config", config).exitCode())
        .isZero();
    assertThat(ConfigReader.read(config, Catalogue.ids()).scenarios())
        .extracting(
            each ->
                each.kind()
                    + " "
                    + each.setUp().steps().stream()
                        .map(step -> ((Scenario.Step.OfTheTool) step).args())
                        .toList()
                    + each.args())
        .contains(
            "READ [[add, example]][show, example]",
            "WRITE [][add, example]",
            "ERROR [[add, example]][show, anc-no-such-thing]");
    assertThat(Anc.run(folder, "--isolation", "scratch", "--check", "p6-deterministic").out())
        .contains("[PASS]", "show example");
  }

  @Test
  void aFindingThatTheQuickAuditSharesCountsWhatExploringSaw() {
    Path tool =
        Scripts.write(
            folder,
            """
      case $* in
      --help) printf 'Usage: tool <COMMAND>\\n\\nCommands:\\n  add  Add one\\n  tidy  Tidy a file\\n';;
      *--help) echo "Usage: tool $1 <FILE>";;
      add*|tidy*) echo x >>"$2";;
      *) exit 2;;
      esac
      """);
    assertThat(Anc.run(tool, "--check", "p5-dry-run-flag").out())
        .contains("`add` (2 of 2 write commands)");
  }

  @Test
  void initGivesAFilterItsText() {
    Path config = folder.resolve(".anc.toml");
    Path tool =
        Scripts.write(
            folder,
            "case $* in --help) printf 'Usage: tool <COMMAND>\\n\\nCommands:\\n  pick  Pick CSV rows\\n';; pick) grep 1;; *) exit 2;; esac");
    Anc.run("init", tool, "--config", config);
    assertThat(ConfigReader.read(config, Catalogue.ids()).scenarios())
        .extracting(each -> each.args() + each.stdin())
        .contains("[pick]id,name\n1,example\n");
  }

  @Test
  void theInterfaceIsPrintedFromAToolOrItsScorecard() {
    Path tool = Shelf.write(folder, "", "");
    Path card = folder.resolve("card.json");
    Anc.run(tool, "--report", "json=" + card);
    assertThat(Anc.run("interface", tool).out())
        .isEqualTo(Anc.run("interface", card).out())
        .contains(
            "--sort=title|year",
            "$[].year number",
            "1 on missing input",
            "worked: tool show example");
    assertThat(
            Anc.run("interface", "src/test/resources/dev/anc/released/1.0.0/scorecard.json").err())
        .contains("records no interface");
  }

  @Test
  void aRunThatWasCutShortSaysSoAndIsGoodForNothingElse() {
    Path tool = exploring("sync", "sleep 600").write();
    Path card = folder.resolve("card.json");
    Shell run =
        Anc.run(tool, "--timeout", "3s", "--probe-timeout", "1m", "--report", "json=" + card);
    assertThat(run.out()).startsWith("Cut short:").doesNotContain("does not end");
    assertThat(Anc.run("badge", card).err()).contains("earns no badge");
    assertThat(Anc.run("diff", card, card).err()).contains("no baseline");
  }

  @Test
  void oneQuestionStandsOnceWithTheChecksThatItCosts() {
    String report =
        Anc.run(exploring("sync", "printf 'Go on? [y/N] '; read -r a; exit 1").write()).out();
    assertThat(report.lines().filter(line -> line.contains("Go on?") && line.contains("[FAIL]")))
        .singleElement()
        .asString()
        .contains("p1-non-interactive", "p1-open-stdin", "p1-terminal-prompt", "p1-flag-existence");
    assertThat(report).startsWith("Verdict:   1 fault breaks an agent");
  }

  @Test
  void aToolThatMisbehavesInEveryCommandGivesABoundedReportAndTouchesNothing() {
    String seconds = Machine.uniqueSeconds();
    Path outside = folder.resolve("outside");
    Sample sample =
        withCommands(
                IntStream.range(0, 120)
                    .mapToObj(i -> "do" + i + "  Does a thing")
                    .toArray(String[]::new))
            .on("do* --help", "echo \"Usage: tool $1\"")
            .on(
                "do*",
                "touch "
                    + outside
                    + " 2>/dev/null; sleep "
                    + seconds
                    + " >/dev/null 2>&1 & yes 'panic: é' | head -2000; exit 2")
            .exploring();
    Path card = folder.resolve("card.json");
    Shell run =
        Anc.run(
            sample.write(),
            "--check",
            CRASH,
            "--check",
            "p3-help",
            "--quiet",
            "--report",
            "json=" + card);
    assertThat(run.out()).contains("20 more findings are left out");
    assertThat(run.out().lines().count()).isLessThan(30);
    assertThat(Anc.run("render", card, "--output", "brief").out().getBytes(UTF_8).length)
        .isLessThan(8192);
    assertThat(outside).doesNotExist();
    assertThat(Machine.runs(seconds)).isFalse();
  }

  @Test
  void eachOfAThousandCommandsIsCalledOnceBeforeAnyTwice() throws IOException {
    Sample sample =
        withCommands(
                IntStream.range(0, 1000)
                    .mapToObj(i -> "do" + i + "  Does a thing")
                    .toArray(String[]::new))
            .on("do* --help", "echo \"Usage: tool $1\"")
            .on("do*", "[ $TOOL_KEY ] || { echo 'set TOOL_KEY' >&2; exit 1; }")
            .exploring();
    Path trace = folder.resolve("trace");
    Anc.run(sample.write(), "--check", CRASH, "--trace", trace, "--timeout", "30m");
    assertThat(
            Files.readAllLines(trace).stream()
                .filter(line -> line.matches(".*\"do\\d+\"\\].*"))
                .limit(1000)
                .map(line -> line.replaceFirst("\\].*", ""))
                .distinct())
        .hasSize(1000);
  }

  @Test
  void exploresAtTheLandlockLevel(@TempDir Path own) {
    Machine.need(Isolation.LANDLOCK);
    Path tool =
        Scripts.write(
            own,
            """
      case "$*" in
        --help) printf 'Usage: tool COMMAND\\n\\nCommands:\\n  list  List notes\\n  sync  Sync notes\\n';;
        *--help) echo "Usage: tool $1";;
        list) echo milk;;
        sync) python3 -c 'raise KeyError("remote")';;
        *) echo "error: unknown $*" >&2; exit 2;;
      esac""");
    JsonNode card =
        Json.parse(Anc.run(tool, "--isolation", "landlock", "--json").out()).orElseThrow();
    assertThat(card.at("/run/isolation").asText()).isEqualTo("landlock");
    assertThat(card.at("/run/explored/called").asInt()).isEqualTo(2);
    assertThat(card.findValuesAsText("seen")).anyMatch(seen -> seen.contains("KeyError"));
  }
}
