package dev.anc.check.p7;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class ProgressStaysOffPipesTest extends Judging {
  private static final String ID = "p7-auto-verbosity";
  private static final String BAR = "printf '\\r10%%\\r90%%\\r' >&2";

  @Test
  void passesProgressOnATerminalOnly() {
    tool().reads("sync", "if [ -t 2 ]; then " + BAR + "; fi").judge(ID).passes();
  }

  @Test
  void missesProgressOnAPipe() {
    tool().reads("sync", BAR).judge(ID).misses().reproShows("^M10%");
  }

  @Test
  void windowsLineEndsAreNoProgress() {
    tool().reads("sync", "printf 'a\\r\\nb\\r\\nc\\r\\n'").judge(ID).isNotApplicable();
  }
}
