package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import dev.anc.check.Catalogue;
import dev.anc.check.Judging;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InitCommandTest extends Judging {
  private Path store() {
    return withCommands(
            "list  List \"items\" \\ all",
            "show  Show one",
            "add  Add one",
            "serve  Run the server")
        .page("list", "Usage: tool list")
        .page("show", "Usage: tool show <ID>")
        .page("add", "Usage: tool add [ITEM]")
        .on("list", "echo '[]'")
        .write();
  }

  @Test
  void onlyASafeReadIsActiveAndTheResultAudits() throws IOException {
    Path file = folder.resolve(".anc.toml");
    Path trace = folder.resolve("trace");
    assertThat(
            Anc.run("init", store(), "--config", file, "--trace", trace, "--no-explore").exitCode())
        .isZero();
    assertThat(Files.readAllLines(trace)).allMatch(line -> line.matches(".*(help|\"-h\").*"));
    assertThat(ConfigReader.read(file, Catalogue.ids()).scenarios())
        .extracting(Scenario::name)
        .containsExactly("list");
    assertThat(
            Anc.run(folder, "--json", "--isolation", "scratch", "--check", "p2-json-output")
                .row("p2-json-output")
                .path("confidence")
                .asText())
        .isEqualTo("high");
  }

  @Test
  void everyProposalLoadsOnceUncommented() throws IOException {
    String text =
        Anc.run("init", store(), "--dry-run", "--no-explore")
            .out()
            .replaceAll("(?m)^# (\\[|\\w+ = )", "$1");
    Config config =
        ConfigReader.read(Files.writeString(folder.resolve("all.toml"), text), Catalogue.ids());
    assertThat(config.scenarios())
        .extracting(scenario -> scenario.kind() + " " + scenario.args())
        .contains("READ [show, <ID>]", "WRITE [add, <ITEM>]", "LONG_RUNNING [serve]");
  }

  @Test
  void replacesAFileOnlyWhenForced() throws IOException {
    Path file = Files.writeString(folder.resolve(".anc.toml"), "not even TOML");
    Shell refused = Anc.run("init", folder);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("--force");
    assertThat(Anc.run("init", folder, "--dry-run", "--json").json().path("dry_run").asBoolean())
        .isTrue();
    assertThat(file).hasContent("not even TOML");
    assertThat(Anc.run("init", folder, "--force").exitCode()).isZero();
    assertThat(Files.readString(file)).contains("[[scenario]]");
  }
}
