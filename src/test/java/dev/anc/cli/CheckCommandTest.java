package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.check.Judging;
import dev.anc.probe.Confinement;
import dev.anc.probe.Isolation;
import dev.anc.scorecard.ScorecardSchema;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest extends Judging {
  @Test
  void scoresARealCommandWithAValidScorecard() {
    Shell run = Anc.run("--command", "git", "--output", "json");
    assertThat(ScorecardSchema.violations(run.json())).isEmpty();
    assertThat(run.row("p6-sigpipe").path("status").asText()).isEqualTo("pass");
    assertThat(run.json().at("/summary/error").asInt()).isZero();
    assertThat(run.json().at("/tool/version").asText()).startsWith("git version");
    assertThat(run.json().at("/run/invocation").asText())
        .isEqualTo("anc --command git --output json");
    assertThat(run.json().at("/target").toString())
        .isEqualTo("{\"kind\":\"command\",\"path\":null,\"command\":\"git\"}");
  }

  /** A repro has the way from the working directory to the tool, which must not lead over /tmp. */
  static class BelowTheWorkingDirectory implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
        throws IOException {
      return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "tool");
    }
  }

  @Test
  void twoRunsDifferOnlyInTheirTimesAndNameNoFolder(
      @TempDir(factory = BelowTheWorkingDirectory.class) Path near) throws IOException {
    Path sample = tool().on("--anc*", "echo \"cannot read $HOME/.rc or $0\"; exit 1").write();
    Path tool = Scripts.write(near, Files.readString(sample));
    List<String> cards =
        Stream.of(1, 2)
            .map(
                round ->
                    Anc.run(tool, "--json")
                        .out()
                        .replaceAll(".*(started_at|duration_ms|invocation).*", ""))
            .toList();
    assertThat(cards.get(0))
        .isEqualTo(cards.get(1))
        .contains("cannot read")
        .doesNotContain(near.toString(), "/tmp/");
  }

  @Test
  void theExitCodeFollowsTheWorstRow() {
    Path tool = tool().write();
    assertThat(Anc.run(tool, "--check", "p3-help").exitCode()).isZero();
    assertThat(Anc.run(tool, "--check", "p3-help", "--check", "p7-verbose").exitCode())
        .isEqualTo(1);
    assertThat(Anc.run(tool, "--principle", "7").exitCode()).isEqualTo(2);
  }

  @Test
  void checkIsTheDefaultCommandWhereverOptionsStand() {
    Path tool = tool().write();
    for (Object[] args :
        List.of(
            new Object[] {"-q", "--check", "p3-help", "--", tool},
            new Object[] {"-q", "audit", tool, "--check=p3-help"},
            new Object[] {"check", "--check", "p3-help", tool, "--quiet"})) {
      assertThat(Anc.run(args).out()).startsWith("1 check").doesNotContain("[PASS]");
    }
    assertThat(Anc.run("--command", "schema").err()).contains("no command 'schema'");
  }

  @Test
  void bareAncOnlyPrintsHelp() {
    Shell run = Anc.run();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Usage:", "Commands:");
  }

  @Test
  void anOptionBeatsItsVariable() {
    Path tool = tool().write();
    Map<String, String> env =
        Map.of(
            "AGENTNATIVE_JSON",
            "1",
            "AGENTNATIVE_CHECK",
            "p3-help,p3-version",
            "AGENTNATIVE_QUIET",
            "off",
            "AGENTNATIVE_COMMAND",
            "git");
    assertThat(Anc.with(env, tool).json().path("results")).hasSize(2);
    assertThat(Anc.with(env, tool, "--output", "text", "--check", "p3-help").out())
        .contains("[PASS]", "1 check");
    assertThat(Anc.with(Map.of("AGENTNATIVE_JOBS", "many"), tool).err())
        .contains("AGENTNATIVE_JOBS");
  }

  @Test
  void colourNeedsAWillingTerminal() {
    Object[] args = {tool().write(), "--check", "p3-help"};
    assertThat(Anc.onTerminal(Map.of(), args).out()).contains("\u001b[");
    assertThat(Anc.onTerminal(Map.of("NO_COLOR", "1"), args).out()).doesNotContain("\u001b");
    assertThat(Anc.onTerminal(Map.of("TERM", "dumb"), args).out()).doesNotContain("\u001b");
    assertThat(Anc.run(args).out()).doesNotContain("\u001b");
  }

  @Test
  void theTraceHasALineForEachProcess() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Anc.run(tool().write(), "--check", "p6-sigpipe", "--trace", trace);
    List<JsonNode> lines = Json.values(Files.readString(trace));
    assertThat(lines)
        .anySatisfy(
            line ->
                assertThat(line.toString()).contains("closed-pipe", "\"exit_code\":141", "--help"));
    assertThat(lines.stream().map(line -> line.get("argv") + " " + line.get("mode")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theKeptFormatHasNoNewField() {
    JsonNode card =
        Anc.run(tool().write(), "--json", "--schema-version", "0.5", "--audit-profile", "human-tui")
            .json();
    assertThat(card.path("schema_version").asText()).isEqualTo("0.5");
    assertThat(card.toString())
        .doesNotContain("\"repro\"", "\"isolation\"")
        .contains("suppressed by audit_profile: human-tui");
  }

  @Test
  void schemaPrintsTheCommittedFile() throws IOException {
    assertThat(Anc.run("schema").out())
        .isEqualTo(Files.readString(Path.of("schema/scorecard.schema.json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yes", "sleep 60", "yes >&2", "(setsid sleep 60 &); echo 'Usage: tool'"})
  void anUnrulyToolStillGetsAScorecard(String script) {
    JsonNode card =
        Anc.run(Scripts.write(folder, script), "--json", "--probe-timeout", "300ms").json();
    assertThat(ScorecardSchema.violations(card)).isEmpty();
    assertThat(card.at("/summary/error").asInt()).isZero();
    assertThat(card.at("/summary/fail").asInt()).isPositive();
  }

  @Test
  void aSandboxWhoseServerCannotStartGivesWayToLandlock() throws IOException {
    Machine.need(Isolation.SANDBOX);
    Machine.need(Isolation.LANDLOCK);
    Path broken =
        Files.move(
            Scripts.write(folder.resolve("bin"), "echo 'no capability' >&2; exit 1"),
            folder.resolve("bin/nsenter"));
    Map<String, String> env = Map.of("PATH", broken.getParent() + ":" + System.getenv("PATH"));
    Path tool = tool().write();
    Shell auto = Anc.with(env, tool, "--check", "p3-help");
    assertThat(auto.out()).contains("Isolation: landlock");
    assertThat(auto.err()).contains("stand-in server cannot start", "no capability");
    Shell named = Anc.with(env, tool, "--check", "p3-help", "--isolation", "sandbox");
    assertThat(named.out()).contains("Isolation: sandbox");
    assertThat(named.err()).contains("no capability", "unverified");
  }

  @Test
  void autoFallsBackAndSaysSoWhereSandboxFails() throws IOException {
    Path broken =
        Files.move(
            Scripts.write(folder.resolve("bin"), "echo 'no namespaces' >&2; exit 1"),
            folder.resolve("bin/bwrap"));
    Map<String, String> env = Map.of("PATH", broken.getParent() + ":" + System.getenv("PATH"));
    Path tool = tool().write();
    Shell auto = Anc.with(env, tool, "--check", "p3-help");
    assertThat(auto.exitCode()).isZero();
    if (Confinement.obstacle(env).isEmpty()) {
      assertThat(auto.out()).contains("Isolation: landlock");
    } else {
      assertThat(auto.err()).contains("no namespaces", "scratch");
    }
    Shell strict = Anc.with(env, tool, "--isolation", "sandbox");
    assertThat(strict.exitCode()).isEqualTo(2);
    assertThat(strict.err()).contains("no namespaces");
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(Anc.run("help")).isEqualTo(Anc.run("--help"));
    assertThat(Anc.run("help", "skill", "install").out()).startsWith("Usage: anc skill install");
  }

  @Test
  void aManifestThatDoesNotParseIsNamedToMachinesAndInAQuietRun() throws IOException {
    Files.writeString(folder.resolve("package.json"), "{\n\"name\": \"todo\",\n}");
    Shell json = Anc.run(folder, "--source", "--json");
    assertThat(json.json().at("/run/unread/0").asText()).startsWith("package.json").contains("3");
    assertThat(json.err()).isEmpty();
    assertThat(Anc.run(folder, "--source", "-q").err()).contains("not read: package.json");
  }
}
