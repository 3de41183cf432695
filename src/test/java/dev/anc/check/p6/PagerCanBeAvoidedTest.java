package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class PagerCanBeAvoidedTest extends Judging {
  private static final String ID = "p6-no-pager-behavioral";
  private static final String PAGES = "if [ -t 1 ]; then echo x | less; else echo x; fi";

  @Test
  void passesWhenAnEmptyPagerStopsIt() {
    tool()
        .reads("all", "if [ -t 1 -a -n \"$PAGER\" ]; then echo x | $PAGER; else echo x; fi")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
  }

  @Test
  void theOptionMustReallyStopIt() {
    withOptions("--no-pager  Do not page")
        .reads("all", PAGES)
        .on("--no-pager all", "echo x")
        .judge(ID)
        .passes();
    withOptions("--no-pager  Do not page")
        .reads("all", PAGES)
        .on("*--no-pager*", PAGES)
        .judge(ID)
        .misses();
  }

  @Test
  void missesAPagerOnAPipe() {
    tool().reads("all", "echo x | $PAGER").judge(ID).misses("pipe").reproShows("pager started");
  }

  @Test
  void lessAndMoreInProseAreNoPager() {
    withOptions("--brief  Print less, not more").judge(ID).isNotApplicable();
  }
}
