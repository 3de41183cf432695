package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Shell;
import dev.anc.check.Catalogue;
import dev.anc.check.Judging;
import dev.anc.cli.commands.AgentsCommand;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpPage;
import dev.anc.help.HelpParser;
import dev.anc.text.Json;
import dev.anc.validation.JsonSchema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class SelfDescriptionTest extends Judging {
  static Stream<String> commands() {
    return below(Models.whole())
        .skip(1)
        .filter(command -> command.getSubcommands().isEmpty())
        .map(command -> command.getCommandSpec().qualifiedName().substring(4))
        .distinct();
  }

  private static Stream<CommandLine> below(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(SelfDescriptionTest::below));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasExamplesVariablesAndASpecification(String command) {
    HelpPage page =
        HelpParser.parse(
            Anc.run((Object[]) (command + " --help").split(" ")).out(),
            "anc",
            List.of(command.split(" ")));
    assertThat(page.examples()).isNotEmpty();
    assertThat(page.options())
        .filteredOn(option -> option.variables().isEmpty())
        .extracting(HelpOption::name)
        .containsExactlyInAnyOrder("--help", "--emit-spec", "--examples");
    JsonNode spec = Anc.run((Object[]) (command + " --emit-spec").split(" ")).json();
    assertThat(JsonSchema.bundled("anid/introspection.schema.json").violations(spec)).isEmpty();
    assertThat(JsonSchema.flaws(spec.get("input_schema"))).isEmpty();
  }

  @Test
  void explainsAChecksAndARequirementAndSuggestsAnId() {
    assertThat(Anc.run("explain", "p6-sigpipe").out())
        .contains("Why", "What it cannot see", "With clap");
    assertThat(Anc.run("explain", "p7-must-quiet", "--json").json().at("/checks/0/id").asText())
        .isEqualTo("p7-quiet");
    assertThat(Anc.run("explain", "sigpipe").err()).contains("Did you mean 'p6-sigpipe'");
  }

  @Test
  void aListThatIsCutSaysWhereToGoOn() {
    assertThat(Anc.run("list", "--raw").out().lines()).containsExactlyElementsOf(Catalogue.ids());
    JsonNode page = Anc.run("list", "--json", "--limit", "2", "--offset", "1").json();
    assertThat(page.at("/checks/0/id").asText()).isEqualTo(Catalogue.ids().get(1));
    assertThat(page.path("next_offset").asInt()).isEqualTo(3);
    assertThat(Anc.run("list", "--limit", "2").err()).contains("--offset 2");
  }

  @Test
  void everyTopicHasAPageAndNoOtherDoes() {
    assertThat(new File("src/main/resources/dev/anc/agents").list())
        .hasSize(AgentsCommand.Topics.all().size() + 1);
    AgentsCommand.Topics.all()
        .forEach(topic -> assertThat(Anc.run("agents", topic).out()).startsWith("# "));
    Shell unknown = Anc.run("agents", "../version");
    assertThat(unknown.exitCode()).isEqualTo(2);
    assertThat(unknown.err())
        .startsWith("anc agents: no such topic '../version'. Available: concepts, workflows");
  }

  @Test
  void jsonLinesEndWithTheSummaryAndFitTheSpecification() throws IOException {
    List<JsonNode> lines =
        Json.values(Anc.run(tool().write(), "--principle", "3", "--output-format", "ndjson").out());
    JsonSchema schema = JsonSchema.of(Anc.run("--emit-spec").json().get("output_schema"));
    assertThat(lines).allSatisfy(line -> assertThat(schema.violations(line)).isEmpty());
    assertThat(lines.get(lines.size() - 1).at("/summary/total").asInt())
        .isEqualTo(lines.size() - 1);
  }

  @Test
  void aDryRunRunsAndWritesNothing() {
    Path tool = tool().script("touch '" + folder + "/ran'").write();
    Shell plan =
        Anc.run(
            tool,
            "--dry-run",
            "--json",
            "--isolation",
            "scratch",
            "--trace",
            folder.resolve("trace"));
    assertThat(plan.json().at("/impact/runs").toString()).contains("--help");
    assertThat(plan.json().at("/impact/writes/0").asText()).endsWith("trace");
    assertThat(folder.toFile().list()).containsExactly("sample0");
  }

  @Test
  void anErrorCarriesTheTraceId() {
    assertThat(Anc.with(Map.of("AGENT_TRACE_ID", "t-7"), "--jsonl", "--nope").err())
        .contains("\"trace_id\":\"t-7\"");
  }

  @Test
  void aLongRunShowsProgressOnATerminalOnly() {
    Object[] args = {
      tool().on("--help", "sleep 2").write(), "--check", "p3-help", "--isolation", "scratch"
    };
    assertThat(Anc.onTerminal(Map.of(), args).err())
        .contains("auditing tool")
        .endsWith("\r\u001b[K");
    assertThat(Anc.onTerminal(Map.of("AGENTNATIVE_NO_PROGRESS", "1"), args).err()).isEmpty();
    assertThat(Anc.run(args).err()).isEmpty();
  }

  @Test
  void installingForAllHostsGivesALineForEach() throws IOException {
    Files.createDirectories(folder.resolve(".claude"));
    Files.createDirectories(folder.resolve(".codex"));
    Shell run = Anc.with(Map.of("HOME", folder.toString()), "skill", "install", "--all", "--jsonl");
    assertThat(run.out().lines().map(line -> Json.parse(line).orElseThrow().path("host").asText()))
        .containsExactly("claude_code", "codex");
  }
}
