package dev.anc.target;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.spec.Profile;
import dev.anc.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigReaderTest {
  private static final String FULL =
      """
      name = "café"
      command = ["java", "-jar", "todo.jar"]
      audit_profile = "posix-utility"
      conventions = ["anid"]

      [env]
      KEY = "dummy"

      [[scenario]]
      name = "slow"
      kind = "long-running"
      args = ["sync", "{backend}"]
      files = "."
      stdin = '''
      kind = "no key"
      '''
      backend = 429
      ignore_fields = ["at"]

      [scenario.env]
      MODE = "x"

      [[waive]]
      check = "p2-raw-flag"
      reason = "Plain already."

      [gate]
      min_score = 80
      """;

  @TempDir Path folder;

  private Config read(byte[] bytes) throws IOException {
    return ConfigReader.read(
        Files.write(folder.resolve(".anc.toml"), bytes), List.of("p2-raw-flag", "p3-help"));
  }

  @Test
  void readsEveryPart() throws IOException {
    Config config = read(FULL.getBytes(UTF_8));
    assertThat(config.name()).isEqualTo("café");
    assertThat(config.profile()).isEqualTo(Profile.POSIX_UTILITY);
    assertThat(config.env()).containsExactly(Map.entry("KEY", "dummy"));
    assertThat(config.waivers()).containsExactly(Map.entry("p2-raw-flag", "Plain already."));
    assertThat(config.gate().minScore()).isEqualTo(80);
    assertThat(config.scenarios())
        .containsExactly(
            new Scenario(
                "slow",
                Scenario.Kind.LONG_RUNNING,
                List.of("sync", "{backend}"),
                folder,
                "kind = \"no key\"\n",
                Map.of("MODE", "x"),
                "429",
                null,
                List.of("at")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1"})
  void readsItAsWindowsSavesIt(String charset) throws IOException {
    assertThat(
            read(
                FULL.replace("\n", " \r\n")
                    .replace("''' \r", "'''\r")
                    .replace("key\" \r", "key\"\r")
                    .getBytes(Charset.forName(charset))))
        .isEqualTo(read(FULL.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "audit_profile|audit_profil|:3: unknown key|`audit_profile`",
        "kind = \"long-running\"|knd = \"read\"|:11: unknown key|`kind`",
        "long-running|longrunning|:11: `scenario.kind` cannot be|`long-running`",
        "[[scenario]]|[scenario]|:9: `scenario` has the wrong type|[[scenario]]",
        "[\"sync\", \"{backend}\"]|\"sync\"|:12: |Write a list",
        "files = \".\"|files = \"gone\"|:13: |relative to the config",
        "backend = 429|backend = \"slow\"|:17: |ok, list, service",
        "backend = 429|# none|:9: this scenario uses {backend}|backend = \"ok\"",
        "MODE = \"x\"|MODE = 1|:21: |in quotes",
        "KEY|\"A=B\"|is no name for a variable|letters",
        "p2-raw-flag|p2-raw|:24: there is no check|`p2-raw-flag`",
        "Plain already.|~ ~|:25: |not blank",
        "reason = \"Plain already.\"|# none|:23: this `waive` lacks `reason`|reason",
        "min_score = 80|min_score = 101|:28: |100",
        "min_score|min-score|:28: unknown key|`min_score`",
        "\"posix-utility\"|posix utility|:3: this is not valid TOML|quotes"
      })
  void aMistakeGetsItsLineAndTheNextStep(String good, String bad, String cause, String hint) {
    assertThatThrownBy(() -> read(FULL.replace(good, bad).getBytes(UTF_8)))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.getMessage()).contains(cause);
              assertThat(e.hint()).contains(hint);
            });
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read(("a = " + "[".repeat(5000) + "]".repeat(5000)).getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("200");
  }
}
