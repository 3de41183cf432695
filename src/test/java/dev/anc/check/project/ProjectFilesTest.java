package dev.anc.check.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import dev.anc.check.Location;
import dev.anc.check.Verdict;
import dev.anc.check.source.Snippets;
import dev.anc.cli.Anc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  private static final String SKILL = "---\nname: todo\ndescription: Keeps a list.\n---\n# todo\n";

  @TempDir Path folder;

  private Verdict judge(String id, String... files) {
    return Snippets.judge(folder, id, files);
  }

  @Test
  void aSchemaFileMustReallyBeASchema() {
    String cli =
        "import argparse\np = argparse.ArgumentParser()\np.add_argument('--json', action='store_true', help='print JSON')\n";
    judge(
            "p2-schema-file",
            "cli.py",
            cli,
            "schemas/out.json",
            "{\"type\":\"object\",\"properties\":{}}")
        .passes("schemas/out.json");
    judge(
            "p2-schema-file",
            "cli.py",
            cli,
            "schema/a.json",
            "{\"$schema\":\"https://example.org/app.json\",\"type\":\"module\"}",
            "schema/b.json",
            "{")
        .misses();
    judge("p2-schema-file", "cli.py", cli.replace("json", "all").replace("JSON", "all"))
        .isNotApplicable();
    judge("p2-schema-file", "README.md", "x").isUnverified();
  }

  @Test
  void agentsFileMustBeAtTheRootAndHaveText() {
    judge("p6-agents-md", "AGENTS.md", "# Build\n").passes();
    judge("p6-agents-md", "AGENTS.md", " \n").misses("empty");
    judge("p6-agents-md", "docs/AGENTS.md", "# Build\n").misses();
  }

  @Test
  void aBundleNeedsBothFields() {
    judge(
            "p8-bundle-exists",
            "AGENTS.md",
            "# Plain\n",
            "SKILL.md",
            "\ufeff" + SKILL.replace("\n", " \r\n"))
        .passes("SKILL.md");
    judge("p8-bundle-exists", "AGENTS.md", "---\nname: todo\n---\n").misses("`description`");
    judge("p8-bundle-exists", "AGENTS.md", "# Title\n" + SKILL).misses("front matter");
    judge("p8-bundle-exists", "SKILL.md", "---\nname: todo\ndescription: a: b # <- here\n---\n")
        .misses("not valid YAML");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Todo", "to--do", "-todo", "todo_list", "other", "''"})
  void aSkillsNameMustFitTheFormatAndItsFolder(String name) {
    judge(
            "p8-skill-valid",
            "skills/todo/SKILL.md",
            SKILL.replace("name: todo", "name: " + name + " # <- here"))
        .misses("`name`");
  }

  @Test
  void aSkillsDescriptionAndLinksAreChecked() {
    String links = "[a](docs/a%20b.md#top) [b](https://example.org/x) [c](#top) `[d](gone.md)`\n";
    judge(
            "p8-skill-valid",
            "SKILL.md",
            SKILL.replace("Keeps a list.", "é".repeat(1024)) + links,
            "docs/a b.md",
            "")
        .passes();
    judge("p8-skill-valid", "SKILL.md", SKILL.replace("Keeps a list.", "x".repeat(1025)))
        .misses("1025");
    judge("p8-skill-valid", "SKILL.md", SKILL + "\nSee [more](gone.md). <- here\n")
        .misses("gone.md");
    judge("p8-skill-valid", "README.md", "x").isNotApplicable();
  }

  @Test
  void eachOfManyBrokenLinksIsPlaced() {
    String links =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "\n[a](" + i + ".md)\n")
            .collect(Collectors.joining());
    Verdict verdict = judge("p8-skill-valid", "SKILL.md", SKILL + links).misses("19995 more");
    assertThat(verdict.row().locations())
        .endsWith(new Location("SKILL.md", 40_005, 1, "[a](19999.md)"));
  }

  @Test
  void anEmptySkillHasNoFrontMatter() {
    judge("p8-skill-valid", "SKILL.md", "").misses("no YAML front matter");
    judge("p8-skill-valid", "SKILL.md", "---\n---\n").misses("`name`");
  }

  @Test
  void shippedCompletionsCount() {
    judge(
            "p6-completions",
            "main.py",
            "x = 1\n",
            "contrib/completions/todo.fish",
            "complete -c todo")
        .passes("todo.fish");
    judge("p6-completions", "main.py", "x = 1\n", "llm/completions/chat.py", "y = 2\n").misses();
  }

  @Test
  void aDirectoryWithNoKnownLanguageKeepsTheChecksThatApply() {
    judge("p4-error-module", "main.c", "int main;").isNotApplicable("no Java");
    judge("p6-agents-md", "main.c", "int main;").misses();
  }

  @ParameterizedTest
  @ValueSource(strings = {"todo_completion", "misc/zsh/_todo"})
  void completionsUnderTheirToolsUsualNamesCount(String path) {
    judge("p6-completions", "Main.java", "class Main {}", path, "x").passes(path);
  }

  @Test
  void onlyTheFieldsOfTheFormatAreAllowed() {
    String head = "---\nname: café\ndescription: Keeps a list.\n";
    judge(
            "p8-skill-valid",
            "SKILL.md",
            head
                + "license: MIT\nmetadata:\n  version: '1'\ncompatibility: "
                + "x".repeat(500)
                + "\n---\n")
        .passes();
    judge(
            "p8-skill-valid",
            "SKILL.md",
            head + "disable-model-invocation: true\ncontext: fork\n---\n")
        .passes();
    judge("p8-skill-valid", "SKILL.md", head + "version: 1 # <- here\n---\n")
        .misses("unknown field");
    judge("p8-skill-valid", "SKILL.md", head + "allowed-tools: [a, b] # <- here\n---\n")
        .misses("in brackets");
    judge(
            "p8-skill-valid",
            "SKILL.md",
            head + "compatibility: " + "x".repeat(501) + " # <- here\n---\n")
        .misses("`compatibility`");
  }

  @ParameterizedTest
  @CsvSource({"--json  Print JSON,WARN", "--all  Print all,SKIP"})
  void theHelpOfTheBuiltToolShowsWhetherASchemaIsDue(
      String row, String status, @TempDir Path project) throws IOException {
    Scripts.write(project, "printf 'Usage: tool\\n\\nOptions:\\n  " + row + "\\n'");
    Files.writeString(project.resolve(".anc.toml"), "command = ['./tool']");
    assertThat(Anc.run(project, "--principle", "2", "--no-explore", "--raw").out())
        .contains("p2-schema-file\t" + status + "\n");
  }
}
