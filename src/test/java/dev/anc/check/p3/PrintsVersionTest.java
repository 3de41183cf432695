package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintsVersionTest extends Judging {
  private static final String ID = "p3-version";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tool 1.2",
        "tool - a tool\nv0.10.1",
        "2024-03-01",
        "tool 590",
        "tool (commit 4f2a9c1)"
      })
  void passesAnyShapeOfVersion(String text) {
    tool().on("--version", Sample.print(text)).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "true", "echo 'tool (unknown)'"})
  void missesAnythingElse(String code) {
    tool().on("--version", code).judge(ID).misses();
  }

  @Test
  void helpWithANumberInItIsNoVersion() {
    tool()
        .on("--version|--help", Sample.print("Usage: tool [--ratio R]\n\nR is 1.5 unless given."))
        .judge(ID)
        .misses();
  }

  @Test
  void quotesTheToolsOwnVersion() {
    tool().on("--version", "echo 'Runtime 9.1'; echo 'Tool 2.4'").judge(ID).passes("Tool 2.4");
  }
}
