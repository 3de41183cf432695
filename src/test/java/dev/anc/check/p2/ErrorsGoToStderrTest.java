package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class ErrorsGoToStderrTest extends Judging {
  private static final String ID = "p2-stream-split";

  @Test
  void passesAMessageOnStderrBesideUsageOnStdout() {
    tool().on("--anc*", "echo \"no $1\" >&2; echo 'Usage: tool'; exit 2").judge(ID).passes();
  }

  @Test
  void missesAMessageOnStdout() {
    tool()
        .fails("get x", "echo 'x is not there'; exit 1")
        .judge(ID)
        .misses("x is not there")
        .reproShows("x is not there");
  }

  @Test
  void anUnrelatedNoticeOnStderrDoesNotHideIt() {
    tool().on("--anc*", "echo 'v2 is out' >&2; echo \"unknown $1\"; exit 2").judge(ID).misses();
  }

  @Test
  void aSilentFailureProvesNothing() {
    tool().on("--anc*", "exit 1").judge(ID).isUnverified();
  }

  @Test
  void quotesTheErrorAndNotANoticeBeforeIt() {
    tool()
        .on("--anc*", "echo 'using defaults'; echo \"cannot take $1\"; exit 2")
        .judge(ID)
        .misses("cannot take");
  }
}
