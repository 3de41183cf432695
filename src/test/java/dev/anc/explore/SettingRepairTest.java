package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

/** A made-up settings file gets the keys that the tool asks for. */
class SettingRepairTest extends Exploring {
  private Sample firing(String file, String checks) {
    return exploring(
        "fire", needs("[ -e " + file + " ]", file + " was not found") + checks + "echo x >fired");
  }

  @Test
  void aKeyIsAddedToYaml() {
    Sample tool =
        firing(
            "kiln.yml",
            needs(
                "grep -q oven_name kiln.yml",
                "Config value 'oven_name': Required, and not provided."));
    assertThat(String.join("\n", way(tool)))
        .contains("{\"oven_name\":\"example\"}")
        .endsWith("tool fire");
  }

  @Test
  void aSectionAndThenItsKeyAreAddedToIni() {
    Sample tool =
        firing(
            "kiln.ini",
            needs("grep -qF '[oven]' kiln.ini", "No section: 'oven'")
                + needs(
                    "grep -A1 -F '[oven]' kiln.ini | grep -qx 'port = 8080'",
                    "No option 'port' in section: 'oven'"));
    assertThat(way(tool)).endsWith("tool fire");
  }

  @Test
  void aKeyThatHoldsOthersBecomesASection() {
    Sample tool =
        firing(
            "kiln.json",
            needs("grep -q oven kiln.json", "missing key 'oven'")
                + needs("grep -qF '\"oven\":{' kiln.json", "E17")
                + needs("grep -qF '\"oven\":{\"url\":\"http' kiln.json", "missing key 'url'"));
    assertThat(way(tool)).endsWith("tool fire");
  }

  @Test
  void aValueInTomlIsQuoted() {
    Sample tool =
        firing(
            "kiln.toml",
            needs("grep -qx 'glaze = \"example\"' kiln.toml", "missing field `glaze`"));
    assertThat(way(tool)).endsWith("tool fire");
  }

  @Test
  void aNameInAnotherKindOfErrorIsNoKey() {
    assertThat(way(firing("kiln.yml", needs("grep -q oven kiln.yml", "'oven' is too hot"))))
        .isEmpty();
  }

  @Test
  void aConfigOptionGetsNoFileInTheFormatOfTheToolsData() {
    Sample tool =
        withCommands("fire  Fire an archive")
            .page(
                "fire",
                "Usage: tool fire --config <FILE>\n\n"
                    + options("--config <FILE>  Other settings (required)"))
            .on("fire --config example.txt", "echo x >fired")
            .exploring();
    assertThat(way(tool)).endsWith("tool fire --config example.txt");
  }

  @Test
  void aPartThatADocumentShowsIsGivenUp() {
    Sample tool = firing("kiln.yml", needs("grep -q oven kiln.yml", "missing key 'oven'"));
    assertThat(
            String.join(
                "\n",
                way(tool, "README.md", "Add this to `kiln.yml`:\n\n```yaml\nglaze: raku\n```\n")))
        .endsWith("tool fire")
        .doesNotContain("raku");
  }

  @Test
  void aFolderThatTheSettingsLeadToIsMade() {
    Sample tool =
        firing(
            "kiln.yml", needs("[ -d pots ]", "The path 'pots' is no folder, and does not exist"));
    assertThat(way(tool)).contains("mkdir -p pots").endsWith("tool fire");
  }

  @Test
  void aBlankInADocumentsSettingsIsFilledIn() {
    Sample tool = firing("kiln.ini", needs("grep -qx 'port = 8080' kiln.ini", "E17"));
    assertThat(
            way(
                tool,
                "README.md",
                "Put this in `kiln.ini`:\n\n```ini\n[oven]\nport = <yours>\n```\n"))
        .endsWith("tool fire");
  }

  @Test
  void aHiddenFolderThatItMissesIsMade() {
    assertThat(
            way(
                exploring(
                    "fire", needs("[ -d .kiln ]", "no .kiln directory found") + "echo x >fired")))
        .containsExactly("mkdir -p .kiln", "tool fire");
  }
}
