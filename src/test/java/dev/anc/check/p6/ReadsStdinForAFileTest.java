package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class ReadsStdinForAFileTest extends Judging {
  private static final String ID = "p6-stdin-input";

  @Test
  void passesWhatHelpSays() {
    tool("Usage: tool [FILE]\n\nWith no FILE, read standard input.")
        .judge(ID)
        .passes()
        .with(Confidence.MEDIUM);
  }

  @Test
  void passesWhatIsSeen() {
    tool("Usage: tool [FILE]").on("''", "cat").judge(ID).passes().with(Confidence.HIGH);
  }

  @Test
  void missesAFileAlone() {
    tool("Usage: tool FILE").judge(ID).misses();
  }

  @Test
  void otherOperandsAreNoInput() {
    tool("Usage: tool PROFILE DIR").judge(ID).isNotApplicable();
  }

  @Test
  void listingFilesIsNotReadingThem() {
    tool("Usage: tool [FILE]...\nList the sizes of the FILEs.").judge(ID).isNotApplicable();
  }

  @Test
  void aToolThatNeedsNoInputTakesPlaces() {
    tool("Usage: tool [files...]").on("''", "ls").judge(ID).isNotApplicable();
  }
}
