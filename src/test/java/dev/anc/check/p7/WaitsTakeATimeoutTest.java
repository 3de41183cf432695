package dev.anc.check.p7;

import dev.anc.check.Judging;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class WaitsTakeATimeoutTest extends Judging {
  private static final String ID = "p7-timeout-behavioral";

  @Test
  void passesATimeout() {
    withCommands("wait  Wait for a job")
        .page("wait", options("--timeout N  Give up"))
        .judge(ID)
        .passes();
  }

  @Test
  void missesAWaitWithNone() {
    withCommands("logs  Show logs")
        .page("logs", options("--follow  Keep printing"))
        .judge(ID)
        .misses("`logs`");
  }

  @Test
  void serversAndLinksDoNotWait() {
    withCommands("serve  Run the server")
        .scenario(Kind.LONG_RUNNING, "serve")
        .judge(ID)
        .isNotApplicable();
    withOptions("--follow  Enter symlinked folders").judge(ID).isNotApplicable();
    withOptions("-L, --follow  Follow symbolic links").judge(ID).isNotApplicable();
  }

  @Test
  void theTimeoutOfAnInnerStepIsNone() {
    withCommands("wait  Wait for a job")
        .page("wait", options("--flush-timeout N  Timeout for a flush"))
        .judge(ID)
        .misses();
  }
}
