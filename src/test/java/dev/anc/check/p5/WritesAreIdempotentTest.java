package dev.anc.check.p5;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class WritesAreIdempotentTest extends Judging {
  private static final String ID = "p5-idempotent";

  @Test
  void passesTheSameResultAndARefusal() {
    tool()
        .writes("set", "echo a > f; date >> run.log")
        .writes("make", "mkdir d")
        .judge(ID)
        .passes();
  }

  @Test
  void missesAnAppend() {
    tool().writes("add", "echo a >> f").judge(ID).misses("changed f");
  }

  @Test
  void needsAWriteThatShows() {
    tool().writes("add", "true").judge(ID).isUnverified();
    tool().judge(ID).isNotApplicable();
  }
}
