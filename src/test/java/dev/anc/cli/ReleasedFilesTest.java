package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Catalogue;
import dev.anc.target.Config;
import dev.anc.target.ConfigReader;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a release wrote or read. They are never regenerated. */
class ReleasedFilesTest {
  private static final Path FIRST = Path.of("src/test/resources/dev/anc/released/1.0.0");

  @ParameterizedTest
  @CsvSource({"scorecard.json,1.0", "scorecard-0.5.json,0.5"})
  void aScorecardOpensWhole(String name, String format) {
    Path file = FIRST.resolve(name);
    assertThat(Anc.run("render", file, "--json", "--schema-version", format).json())
        .isEqualTo(Json.parse(TextFile.read(file)).orElseThrow());
  }

  @Test
  void theFilesOfExploringOpenWhole() {
    Path folder = FIRST.resolveSibling("1.1.0");
    Path card = folder.resolve("scorecard.json");
    assertThat(Anc.run("render", card, "--json", "--schema-version", "1.1").json())
        .isEqualTo(Json.parse(TextFile.read(card)).orElseThrow());
    Config config = ConfigReader.read(folder.resolve("anc.toml"), Catalogue.ids());
    assertThat(config.explore().exclude()).containsExactly("self update");
    assertThat(config.visible()).containsExactly("~/.config/shelf");
    assertThat(config.scenarios().get(0).setUp())
        .isEqualTo(
            new Scenario.SetUp(
                Map.of("notes.txt", "one\n"),
                List.of(),
                true,
                List.of(new Scenario.Step.OfTheTool(List.of("add", "example"), false))));
  }

  @Test
  void aScorecardWithOutcomesOpensWhole() {
    Path card = FIRST.resolveSibling("1.2.0/scorecard.json");
    JsonNode saved = Json.parse(TextFile.read(card)).orElseThrow();
    assertThat(saved.at("/run/explored/outcomes")).isNotEmpty();
    assertThat(Anc.run("render", card, "--json", "--schema-version", "1.2").json())
        .isEqualTo(saved);
  }

  @Test
  void aConfigOpensWhole() {
    Config config = ConfigReader.read(FIRST.resolve("anc.toml"), Catalogue.ids());
    assertThat(config.command()).containsExactly("./tool");
    assertThat(config.env()).isEqualTo(Map.of("GREETING", "hello"));
    assertThat(config.gate().minScore()).isEqualTo(10);
    assertThat(config.scenarios()).extracting(Scenario::name).containsExactly("greet");
    assertThat(config.waivers()).containsOnlyKeys("p3-version");
  }
}
