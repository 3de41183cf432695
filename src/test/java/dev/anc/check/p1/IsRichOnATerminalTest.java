package dev.anc.check.p1;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class IsRichOnATerminalTest extends Judging {
  private static final String ID = "p1-rich-tui";

  @Test
  void passesAnOption() {
    withOptions("--no-progress  Hide the bar").judge(ID).passes().with(Confidence.MEDIUM);
  }

  @Test
  void passesWhatATerminalShows() {
    tool()
        .reads("sync", "[ -t 2 ] && printf '\\r10%%\\r90%%\\r' >&2; echo done")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void missesPlainLines() {
    withOptions("--all  Also work in progress")
        .reads("sync", "echo one; echo two")
        .judge(ID)
        .misses();
  }

  @Test
  void aStyleMayOfferProgress() {
    withOptions("--ui KIND  How to draw. The fancy kind has a progress bar").judge(ID).passes();
    withOptions("--ui KIND  How to draw. The fancy kind has borders").judge(ID).misses();
  }

  @Test
  void helpThatOnlyPointsElsewhereProvesNoAbsence() {
    tool("Usage: tool [flags] VERB\n\nSee 'tool help topics' for all flags.")
        .judge(ID)
        .isUnverified("or interactive mode can be looked for");
  }
}
