package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class OutputIsCompleteTest extends Judging {
  private static final String ID = "p2-output-complete";

  @Test
  void passesWholeOutput() {
    tool().reads("dump", "seq 50000").judge(ID).passes();
  }

  @Test
  void missesAShortWrite() {
    tool()
        .reads(
            "dump",
            "python3 -c 'import os; os.set_blocking(1, False); os.write(1, b\"x\" * 900000)'")
        .judge(ID)
        .misses("878 KiB")
        .reproShows("900000");
  }

  @Test
  void shortOutputProvesNothing() {
    tool().reads("dump", "seq 2000").judge(ID).isUnverified("64 KiB");
  }
}
