package dev.anc.check.p4;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailuresExitNonZeroTest extends Judging {
  private static final String ID = "p4-failure-exit-code";

  private Verdict missing(String usage, String code) {
    return exploring(usage + " <FILE>", "[ -e $2 ] && exit; " + code).judge(ID);
  }

  @Test
  void passesAFailureWithItsCode() {
    exploring("load <FILE>", "cat $2").judge(ID).passes("held in 1 of 1 command");
    missing("load", "echo \"error: no $2\" >&2; exit 1").passes("1 could not be made to work");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"echo 'error: gone' >&2", "echo 'Could not open it'", "echo '{\"ok\": false}'"})
  void missesExitZeroAfterAnError(String code) {
    missing("load", code).misses("exits 0 after").finds("load:exit-0");
  }

  @Test
  void aWarningASearchAndARepeatedDeleteMayExitZero() {
    missing("load", "echo 'warning: not found, skipping' >&2").isNotApplicable();
    missing("install", "echo 'Config not found, creating...'").isNotApplicable();
    missing("search", "echo 'not found' >&2").isNotApplicable();
    missing("delete", "echo 'it does not exist' >&2").isNotApplicable();
  }

  @Test
  void missesExitZeroAfterAFailingServer() {
    exploring("publish", Sample.fetch("") + " || echo 'error: the service failed' >&2")
        .judge(ID)
        .misses("the service failed");
  }

  @Test
  void isUnverifiedWhenNoCommandRunsOrNoneIsCalled() {
    exploring("load", "echo 'usage: tool load' >&2; exit 2")
        .judge(ID)
        .isUnverified("none of 1 command");
    tool().judge(ID).isUnverified("sandbox");
    tool().sandboxed().judge(ID).isUnverified("turned off");
  }
}
