package dev.anc.check.p3;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class HelpHasExamplesTest extends Judging {
  private static final String ID = "p3-help-examples";

  @Test
  void passesAConcreteCall() {
    tool("Usage: tool FILE\n\nExamples:\n  tool notes.txt").judge(ID).passes("tool notes.txt");
  }

  @Test
  void missesUsageLinesAndPointers() {
    tool("Usage: tool FILE\n   or: tool --all\n\nRun 'tool --help' for more.").judge(ID).misses();
  }

  @Test
  void cannotTellWithoutHelp() {
    tool().script("exit 1").judge(ID).isUnverified("no help");
  }
}
