package dev.anc.check.p3;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesComeInPairsTest extends Judging {
  private static final String ID = "p3-paired-examples";

  private Sample showing(String examples) {
    return tool(
        "Usage: tool FILE\n\n" + options("--json  Print JSON") + "\nExamples:\n" + examples);
  }

  @Test
  void passesAPair() {
    showing("  tool a.txt\n  tool a.txt --json").judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"  tool a.txt --json", "  tool a.txt\n  tool data.json"})
  void missesOneKindAlone(String examples) {
    showing(examples).judge(ID).misses();
  }
}
