package dev.anc.check.subprocess;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;

class BadUsageIsJsonTest extends Judging {
  private Verdict acceptingAnyWord(String usage) {
    return tool(usage + "\n\nCommands:\n  show  Show one")
        .on("*--anc*", Sample.print("{\"error\":{\"type\":\"usage\"}}") + " >&2; exit 2")
        .on("anc-*", "echo '{}'")
        .sandboxed()
        .judge("subprocess-error-json");
  }

  @Test
  void aFreeOperandIsNotAMadeUpCommand() {
    acceptingAnyWord("Usage: tool [QUERY]\n       tool <COMMAND>").passes();
    acceptingAnyWord("Usage: tool <COMMAND>").misses("where it should fail");
  }
}
