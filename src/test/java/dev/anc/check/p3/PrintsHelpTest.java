package dev.anc.check.p3;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintsHelpTest extends Judging {
  private static final String ID = "p3-help";

  @Test
  void passesHelpOnEitherStream() {
    tool().judge(ID).passes();
    tool().on("--help", "echo 'usage: tool FILE' >&2").judge(ID).passes();
  }

  @Test
  void missesUsageWithAFailingCode() {
    tool()
        .on("--help", "echo 'usage: tool FILE'; exit 1")
        .judge(ID)
        .misses("although it prints usage");
  }

  @Test
  void missesOrdinaryOutput() {
    tool().on("--help", "echo 'Hello, --help!'").judge(ID).misses("prints no usage");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!/no/such/interpreter\n",
        "#!/usr/bin/env python3\nimport not_installed\n",
        "kill -SEGV $$"
      })
  void aToolThatCannotStartFailsHereAlone(String script) {
    tool().script(script).judge(ID).misses("cannot start");
    tool().script(script).judge("p4-bad-args").isUnverified("cannot start");
    tool().script(script).sandboxed().judge(ID).misses("cannot start");
  }

  @Test
  void aToolThatOnlyRefusesHasStarted() {
    tool().script("echo 'no config' >&2; exit 1").judge("p4-bad-args").passes();
  }
}
