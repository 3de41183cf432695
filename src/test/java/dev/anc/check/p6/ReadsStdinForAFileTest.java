package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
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

  private Sample showing(String example) {
    return tool("Usage: tool FILE\n\nExamples:\n  " + example);
  }

  @Test
  void aPipeIntoTheToolMayEndTheLine() {
    showing("make report | tool").judge(ID).passes();
    showing("make report | tool\n  tool a.txt").judge(ID).passes();
    showing("tool a.txt | tool-viewer").judge(ID).misses();
  }

  @Test
  void aPipeCountsWithinThe2000CharactersOfALineThatAreRead() {
    String longest = "echo " + "a".repeat(1988) + "|tool";
    showing(longest).judge(ID).passes();
    showing(longest.replace("|", "aaaaa|")).judge(ID).misses();
  }

  @Test
  void onlyTheFirstWordOfAnExampleFeedsItsPipe() {
    showing("tool " + "cat ".repeat(490) + "|sort").judge(ID).misses();
  }
}
