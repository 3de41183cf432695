package dev.anc.check.p5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;

class WritesAtOnceAreKeptTest extends Judging {
  private static final String ID = "p5-concurrent-writes";
  private static final String READ_THEN_WRITE =
      "old=$(cat notes 2>/dev/null); sleep 0.3; printf '%s\\n' $old \"$1\" >draft$$; mv draft$$ notes";
  private static final String LIST = "cat notes 2>/dev/null; :";

  private Verdict adding(String code) {
    return keeping("add TITLE", code, "list", LIST).judge(ID);
  }

  @Test
  void missesALostWrite() {
    Verdict verdict =
        adding(READ_THEN_WRITE)
            .misses("shows only one of them", "of 8 tries")
            .finds("add:lost-write");
    assertThat(verdict.row().findings().get(0).steps())
        .containsExactly("tool add ancloneancr & tool add ancltwoancr; wait", "tool list");
  }

  @Test
  void passesWithLowConfidenceWhereNoneIsLost() {
    adding("echo \"$1\" >>notes").passes("4 tries").with(Confidence.LOW);
  }

  @Test
  void passesAWriteThatFailsBecauseOfTheLock() {
    adding("mkdir lock 2>/dev/null || fail 'busy'; " + READ_THEN_WRITE + "; rmdir lock").passes();
  }

  @Test
  void takesAHistoryForNoPromiseThatBothAreKept() {
    keeping("set TITLE", READ_THEN_WRITE, "list", LIST, "show", "tail -n 1 notes")
        .judge(ID)
        .isUnverified();
    keeping("add TITLE", READ_THEN_WRITE, "list", LIST, "show", "tail -n 1 notes")
        .judge(ID)
        .finds("add:lost-write");
  }

  @Test
  void isUnverifiedWhereTheLastWriteIsMeantToWin() {
    keeping("set TITLE", "echo \"$1\" >notes", "list", LIST)
        .judge(ID)
        .isUnverified("one after the other");
  }
}
