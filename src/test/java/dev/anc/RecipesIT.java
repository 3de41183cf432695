package dev.anc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.Json;
import dev.anc.text.ShellWords;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Action, the pre-commit hook and the recipes of {@code docs/ci.md}, as they are written. */
class RecipesIT {
  private static final Path CLONE = Path.of("").toAbsolutePath();
  private static final Pattern INPUT = Pattern.compile("\\$\\{\\{ inputs\\.([a-z-]+) }}");

  @TempDir Path folder;

  @Test
  void theActionWritesItsOutputsAndFailsByTheGate() throws IOException {
    Scripts.write(folder, "echo 'Usage: tool FILE'");
    Shell failing = action(Map.of("path", "./tool", "sarif-file", "my report.sarif"));
    Properties outputs = outputs();
    JsonNode card = json(Path.of(outputs.getProperty("scorecard")));
    assertThat(failing.exitCode()).isEqualTo(2);
    assertThat(outputs)
        .containsOnlyKeys(
            yaml("action.yml").path("outputs").propertyStream().map(Map.Entry::getKey).toArray())
        .containsEntry("exit-code", "2")
        .containsEntry("score", card.at("/badge/score_pct").asText())
        .containsEntry("sarif-file", "my report.sarif");
    assertThat(json(folder.resolve("my report.sarif")).at("/runs/0/results")).isNotEmpty();
    assertThat(folder.resolve("summary")).content().contains("p4-bad-args");
    assertThat(failing.out()).matches("(?s)::stop-commands::(\\w{32})\n.*\\[FAIL].*\n::\\1::\n");

    Shell passing = action(Map.of("path", "./tool", "baseline", outputs.getProperty("scorecard")));
    assertThat(passing.exitCode()).as(passing.both()).isZero();
    assertThat(outputs()).containsEntry("exit-code", "0");
  }

  @Test
  void theActionsBuildIsKeyedByItsSourceAndUsedOnceItIsThere() throws IOException {
    Map<String, String> env =
        Map.of(
            "GITHUB_ACTION_PATH",
            CLONE.toString(),
            "RUNNER_TEMP",
            folder.toString(),
            "GITHUB_OUTPUT",
            folder.resolve("outputs").toString());
    assertThat(
            Shell.run(folder, env, yaml("action.yml").at("/runs/steps/0/run").asText()).exitCode())
        .isZero();
    assertThat(outputs().getProperty("source")).matches("[0-9a-f]{40}");
    Path cached = Scripts.write(folder.resolve("anc-build/bin"), "echo from the cache");
    Files.move(cached, cached.resolveSibling("anc"));
    assertThat(action(Map.of()).out()).contains("from the cache");
  }

  @Test
  void anInputIsNeverShellCode() throws IOException {
    String hostile = "x\"; touch made; $(touch made) `touch made` *";
    Shell run = action(Map.of("command", hostile));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).contains("anc: error:", hostile);
    assertThat(folder.resolve("made")).doesNotExist();
    assertThat(outputs()).containsOnlyKeys("exit-code");
    assertThat(yaml("action.yml").at("/runs/steps").findValuesAsText("run"))
        .isNotEmpty()
        .noneMatch(script -> script.contains("${{"));
  }

  @Test
  void theHookStopsACommitOnAFailureOnly() throws IOException {
    JsonNode hook = yaml(".pre-commit-hooks.yaml").get(0);
    List<String> words = new ArrayList<>(List.of(CLONE + "/" + hook.path("entry").asText()));
    hook.path("args").forEach(arg -> words.add(arg.asText()));
    Files.writeString(folder.resolve("notes.txt"), "no source");
    Files.writeString(folder.resolve("AGENTS.md"), "# Notes\n\nBuild it with make.\n");
    Shell passing = Shell.run(folder, Map.of(), ShellWords.join(words));
    assertThat(passing.exitCode()).as(passing.both()).isZero();
    Files.writeString(folder.resolve("main.py"), "print(input('Your name? '))\n");
    Shell failing = Shell.run(folder, Map.of(), ShellWords.join(words));
    assertThat(failing.exitCode()).isEqualTo(2);
    assertThat(failing.out()).contains("main.py:1");
  }

  @Test
  void theMavenRecipeFailsTheBuildOnARegression() throws IOException {
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion>
        <groupId>test</groupId><artifactId>tool</artifactId><version>1</version>
        <packaging>pom</packaging><build><plugins>%s</plugins></build></project>"""
            .formatted(recipe("Maven")));
    Files.writeString(folder.resolve(".anc.toml"), "command = [\"./tool\"]\n");
    Scripts.write(folder, "echo 'Usage: tool FILE'");
    Map<String, String> env = Map.of("PATH", CLONE + "/bin:" + System.getenv("PATH"));
    Shell passing = Shell.run(folder, env, recipe("CI recipes") + "mvn -B -q verify");
    assertThat(passing.exitCode()).as(passing.both()).isZero();
    Scripts.write(folder, "exit 1");
    Shell failing = Shell.run(folder, env, "mvn -B -q verify");
    assertThat(failing.exitCode()).isEqualTo(1);
    assertThat(failing.out()).contains("p3-help");
  }

  @Test
  void theWorkflowsPassActionlint() throws IOException {
    Machine.needProgram("actionlint");
    // As a local action, its inputs and outputs are checked against action.yml.
    Files.writeString(
        Files.createDirectories(folder.resolve(".github/workflows")).resolve("recipe.yml"),
        recipe("GitHub Actions").replace("OWNER/anc@REV", "./"));
    Shell lint =
        Shell.run(
            folder,
            Map.of("CLONE", CLONE.toString()),
            "git init -q && cp -R \"$CLONE/action.yml\" \"$CLONE/.github\" . && actionlint -verbose");
    assertThat(lint.exitCode()).as(lint.both()).isZero();
    assertThat(lint.err()).contains("recipe.yml", "ci.yml", "release.yml");
  }

  /** Runs the Action's step as a runner would. */
  private Shell action(Map<String, String> inputs) throws IOException {
    JsonNode action = yaml("action.yml");
    JsonNode step =
        action
            .at("/runs/steps")
            .valueStream()
            .filter(each -> each.path("id").asText().equals("anc"))
            .findFirst()
            .orElseThrow();
    assertThat(inputs.keySet()).allMatch(action.path("inputs")::has);
    Map<String, String> env = new HashMap<>();
    for (Map.Entry<String, JsonNode> variable : step.path("env").properties()) {
      String input = INPUT.matcher(variable.getValue().asText()).replaceAll("$1");
      env.put(variable.getKey(), inputs.getOrDefault(input, ""));
    }
    env.put("GITHUB_ACTION_PATH", CLONE.toString());
    env.put("GITHUB_OUTPUT", Files.writeString(folder.resolve("outputs"), "").toString());
    env.put("GITHUB_STEP_SUMMARY", folder.resolve("summary").toString());
    env.put("RUNNER_TEMP", folder.toString());
    return Shell.run(folder, env, step.path("run").asText());
  }

  private Properties outputs() throws IOException {
    Properties outputs = new Properties();
    outputs.load(new StringReader(TextFile.read(folder.resolve("outputs"))));
    return outputs;
  }

  /** The first block of code under this heading. */
  private static String recipe(String heading) {
    Matcher block =
        Pattern.compile("(?s)# " + heading + "\n.*?```\\w+\n(.*?)```")
            .matcher(TextFile.read(Path.of("docs/ci.md")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  private static JsonNode yaml(String file) throws IOException {
    return Formats.yaml(TextFile.read(Path.of(file)));
  }

  private static JsonNode json(Path file) {
    return Json.parse(TextFile.read(file)).orElseThrow();
  }
}
