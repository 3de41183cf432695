package dev.anc.check.p6;

import dev.anc.Machine;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.target.Scenario.Kind;
import org.junit.jupiter.api.Test;

class EndsCleanlyOnSigtermTest extends Judging {
  private static final String ID = "p6-sigterm-behavioral";

  private Sample serving(String code) {
    Machine.needLinux();
    return tool().on("serve", code).scenario(Kind.LONG_RUNNING, "serve");
  }

  @Test
  void passesACleanEnd() {
    serving(
            "mkdir lock || exit 1; sleep 60 & trap 'kill $!; rmdir lock; exit 143' TERM; echo up; wait")
        .judge(ID)
        .passes();
  }

  @Test
  void missesAStaleLock() {
    serving("mkdir lock || exit 1; echo up; exec sleep 60")
        .judge(ID)
        .misses("does not start again");
  }

  @Test
  void missesAnOrphan() {
    serving("echo up; sleep 60").judge(ID).misses("leaves sleep running");
  }

  @Test
  void missesExitZero() {
    serving("sleep 60 & trap 'kill $!; exit 0' TERM; echo up; wait").judge(ID).misses("exits 0");
  }

  @Test
  void missesDeafness() {
    serving("trap '' TERM; echo up; sleep 60").impatient().judge(ID).misses("does not end");
  }

  @Test
  void needsSomethingThatRunsLong() {
    serving("true").judge(ID).isUnverified("before it can be signalled");
    withCommands("watch  Follow changes").judge(ID).isUnverified("long-running");
    tool().judge(ID).isNotApplicable();
  }
}
