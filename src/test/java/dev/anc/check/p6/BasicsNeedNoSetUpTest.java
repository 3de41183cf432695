package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class BasicsNeedNoSetUpTest extends Judging {
  private static final String ID = "p6-tier-gating";

  @Test
  void passesWhereVersionIsMerelyAbsent() {
    tool()
        .on("--version", "echo 'unknown option' >&2; exit 2")
        .sandboxed()
        .judge(ID)
        .passes("`tool --help`");
  }

  @Test
  void missesANeedForTheConfigsVariables() {
    tool()
        .env("KEY", "x")
        .on("--version", "[ \"$KEY\" ] && echo 1.0")
        .judge(ID)
        .misses("`tool --version`");
  }

  @Test
  void missesANeedForCredentials() {
    tool()
        .on("--version", "echo 'You are not logged in' >&2; exit 1")
        .judge(ID)
        .misses("logged in");
  }

  @Test
  void onlyTheSandboxCutsTheNetwork() {
    tool().judge(ID).isUnverified("network");
  }
}
