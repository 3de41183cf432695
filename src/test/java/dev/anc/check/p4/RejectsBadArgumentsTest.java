package dev.anc.check.p4;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class RejectsBadArgumentsTest extends Judging {
  private static final String ID = "p4-bad-args";

  @Test
  void passesAnyFailingCode() {
    tool().fails("get x", "exit 7").judge(ID).passes("exits 7");
  }

  @Test
  void missesAComplaintThatExitsZero() {
    tool().on("--anc*", "echo 'unknown option' >&2").judge(ID).misses().reproShows("exit 0");
  }

  @Test
  void missesAnErrorScenarioThatSucceeds() {
    tool().fails("get x", "true").judge(ID).misses("`tool get x`");
  }
}
