package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Shell;
import dev.anc.check.Judging;
import dev.anc.validation.JsonSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConfiguredAuditTest extends Judging {
  @Test
  void aProjectsConfigGivesCommandVariablesAndWaivers() throws IOException {
    Files.writeString(
        folder.resolve("tool.py"), "import os\nprint('Usage: todo', os.environ['MODE'])\n");
    Files.writeString(
        folder.resolve(".anc.toml"),
        """
        name = "todo"
        command = ["python3", "tool.py"]
        env = { MODE = "test" }
        waive = [{ check = "p7-quiet", reason = "It never chatters." }]
        """);
    Shell run = Anc.run(folder, "--check", "p3-help", "--check", "p7-quiet", "--quiet");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("It never chatters.", "1 pass");
  }

  @Test
  void aCommandThatIsNotBuiltYetLeavesRowsUnverified() throws IOException {
    Files.writeString(
        folder.resolve(".anc.toml"), "command = [\"java\", \"-jar\", \"target/todo.jar\"]");
    JsonNode row = Anc.run(folder, "--json", "--check", "p3-help").row("p3-help");
    assertThat(row.path("skip_reason").asText()).isEqualTo("unverified");
    assertThat(row.path("evidence").asText()).contains("target/todo.jar", "build");
  }

  @Test
  void anExecutableHasNoConfigUnlessOneIsNamed() throws IOException {
    Path tool = tool().write();
    Path config = Files.writeString(tool.resolveSibling(".anc.toml"), "nmae = \"x\"");
    assertThat(Anc.run(tool, "--check", "p3-help").exitCode()).isZero();
    assertThat(Anc.run(tool, "--config", config).err()).contains(":1: unknown key", "`name`");
    assertThat(Anc.run(tool, "--config", "gone.toml").err()).contains("gone.toml", "no such file");
  }

  @Test
  void theConfigSchemaIsPrintedAndValid() {
    assertThat(JsonSchema.flaws(Anc.run("schema", "config").json())).isEmpty();
    assertThat(Anc.run("schema", "config").out()).contains("ignore_fields");
  }
}
