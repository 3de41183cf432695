package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class SurvivesClosedPipeTest extends Judging {
  private static final String ID = "p6-sigpipe";

  @Test
  void passesDeathBySignalAndAOneLineError() {
    tool()
        .reads("all", "trap '' PIPE; echo x 2>/dev/null || { echo 'write error' >&2; exit 1; }")
        .judge(ID)
        .passes("`tool all`");
  }

  @Test
  void missesACrashOnOutputThatFitsThePipe() {
    tool()
        .script("#!/usr/bin/env python3\nprint('Usage: tool')\n")
        .judge(ID)
        .misses("BrokenPipeError")
        .reproShows("BrokenPipeError");
  }

  @Test
  void missesAHang() {
    tool()
        .reads("all", "trap '' PIPE; until echo x 2>/dev/null; do sleep 1; done")
        .impatient()
        .judge(ID)
        .misses("does not end");
  }

  @Test
  void aToolThatNeverWroteToStdoutHasNotBeenTested() {
    tool().script("echo 'Usage: tool' >&2").judge(ID).isUnverified();
  }
}
