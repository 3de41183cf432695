package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageHasItsOwnExitCodeTest extends Judging {
  private static final String ID = "p2-structured-exit-codes";

  @ParameterizedTest
  @ValueSource(ints = {2, 64})
  void passesTheUsualCodes(int code) {
    tool().on("--anc*", "exit " + code).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void missesAnyOther(int code) {
    tool().on("--anc*", "exit " + code).judge(ID).misses().reproShows("exit " + code);
  }

  @Test
  void aDocumentedCodeMustBeItsOwn() {
    String help = "Usage: tool\n\nExit codes:\n  0  Success\n  1  Any error\n  3  Wrong usage";
    tool(help).on("--anc*", "exit 3").judge(ID).passes("Wrong usage");
    tool(help).on("--anc*", "exit 1").judge(ID).misses();
  }
}
