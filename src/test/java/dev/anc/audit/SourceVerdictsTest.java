package dev.anc.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.source.Snippets;
import dev.anc.cli.Anc;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceVerdictsTest {
  @TempDir Path folder;

  private JsonNode row(String id, String twin, String code) {
    Path project =
        Snippets.write(
            folder,
            "desk.py",
            "import argparse, sys\n" + code,
            ".anc.toml",
            "command = ['python3', './desk.py']");
    return Anc.run(project, "--check", id, "--check", twin, "--no-explore", "--json")
        .json()
        .path("results")
        .valueStream()
        .filter(row -> row.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRunClearsWhatTheSourceSuggests() {
    JsonNode row =
        row(
            "p6-no-color",
            "p6-no-color-behavioral",
            "RED = '\\033[31m'\nargparse.ArgumentParser().parse_args()");
    assertThat(row.path("status").asText()).isEqualTo("pass");
    assertThat(row.path("evidence").asText()).contains("at desk.py:2", "a run settles it");
  }

  @Test
  void aFaultInARunStandsAtItsPlaceInTheSource() {
    JsonNode row =
        row(
            "p4-stack-trace-source",
            "p4-no-stack-trace",
            "p = argparse.ArgumentParser()\nassert not p.parse_known_args()[1]");
    assertThat(row.path("status").asText()).isEqualTo("warn");
    assertThat(row.at("/findings/0/location").toString()).contains("desk.py");
  }

  @Test
  void aRunThatMetNoTraceClearsNone() {
    JsonNode row =
        row(
            "p4-stack-trace-source",
            "p4-no-stack-trace",
            "import traceback\ndef f(): traceback.print_exc()\nargparse.ArgumentParser().parse_args()");
    assertThat(row.path("status").asText()).isEqualTo("warn");
  }
}
