package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class IgnoresIdleStdinTest extends Judging {
  private static final String ID = "p1-open-stdin";

  @Test
  void passesAFilterThatWaitsOnlyWhenBareOrTold() {
    tool().on("''", "cat").reads("count -", "wc -l").judge(ID).passes();
  }

  @Test
  void missesAReadOfStdinThatNobodyAskedFor() {
    tool()
        .reads("greet", "cat; echo hello")
        .judge(ID)
        .misses("`tool greet`", "idle pipe")
        .reproShows("exit 124");
  }
}
