package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class NoPromptInCiTest extends Judging {
  private static final String ID = "p1-terminal-prompt";

  @Test
  void passesAPromptThatNeedsBothEndsOfTheTerminal() {
    tool().writes("wipe", "if [ -t 0 -a -t 2 ]; then read key; fi").judge(ID).passes();
  }

  @Test
  void missesAPromptThatTestsStdinAlone() {
    tool()
        .writes("wipe", "if [ -t 0 ]; then printf 'Sure? ' >&2; read key; fi")
        .judge(ID)
        .misses("Sure?");
  }

  @Test
  void needsAScenario() {
    tool().judge(ID).isUnverified("scenario");
  }
}
