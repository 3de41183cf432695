package dev.anc.check.p4;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class RejectsUnknownCommandsTest extends Judging {
  private static final String ID = "p4-unknown-command";

  @Test
  void passesAFailure() {
    withCommands("sync  Bring up to date").sandboxed().judge(ID).passes();
  }

  @Test
  void missesHelpWithExitZero() {
    withCommands("sync  Bring up to date")
        .on("anc-*", "echo 'Usage: tool'")
        .sandboxed()
        .judge(ID)
        .misses("exits 0");
  }

  @Test
  void aFreeOperandMayStandThere() {
    tool("Usage: tool [FILE]\n       tool <COMMAND>\n\nCommands:\n  sync  Bring up to date")
        .on("anc-*", "true")
        .sandboxed()
        .judge(ID)
        .isNotApplicable("operand");
  }

  @Test
  void isNotTriedWithoutTheSandbox() {
    withCommands("sync  Bring up to date").judge(ID).isUnverified("sandbox");
  }
}
