package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are within 16 MiB, and would still fill the heap. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void aConfigWithTooManyValuesIsRefused() throws IOException {
    Files.writeString(folder.resolve(".anc.toml"), "conventions = [" + "1,".repeat(50_000) + "]");
    Shell run = Anc.run(folder, "--source");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("more than the limit of 50,000 values");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"%s\"", "'%s'", "\"\"\"\n%s\"\"\"", "'''\n%s'''", "'' # %s"})
  void textAndCommentsAreNoValues(String form) throws IOException {
    Files.writeString(
        folder.resolve(".anc.toml"), "[env]\nDATA = " + form.formatted("a=\\\\,".repeat(60_000)));
    assertThat(Anc.run(folder, "--source").err()).isEmpty();
  }

  @Test
  void aFixtureWithTooManyLinesIsNamed() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("tests/fixtures/anel")).resolve("success.ndjson"),
        "{}\n".repeat(20_001));
    assertThat(
            Anc.run(folder, "--source", "--json")
                .row("anid-fixtures-valid")
                .path("evidence")
                .asText())
        .contains("success.ndjson:20001", "limit of 20,000 lines");
  }
}
