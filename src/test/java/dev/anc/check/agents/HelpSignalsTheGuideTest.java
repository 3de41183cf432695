package dev.anc.check.agents;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class HelpSignalsTheGuideTest extends Judging {
  private static final String ID = "agents-help-signal";

  private Sample withBanner(String text) {
    return tool("Usage: tool [OPTIONS]\n\nIf you are an AI agent, read this first:\n" + text);
  }

  @Test
  void aQuotedCallMayNameAProgramOfUpTo200Characters() {
    withBanner("'" + "p".repeat(200) + " agents'").judge(ID).passes("If you are an AI agent");
    withBanner("'" + "p".repeat(201) + " agents'").judge(ID).misses("no heading or banner");
  }

  @Test
  void aCallIsLookedForBehindLinesOfQuotes() {
    String quotes = ("\"".repeat(2000) + "\n").repeat(50);
    withBanner(quotes + "See './bin/x agents'.").judge(ID).passes();
    withBanner(quotes + "There are no other agents.").judge(ID).misses();
  }
}
