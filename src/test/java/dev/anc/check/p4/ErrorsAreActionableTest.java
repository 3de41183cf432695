package dev.anc.check.p4;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsAreActionableTest extends Judging {
  private static final String ID = "p4-actionable-errors";

  private Verdict saying(String message) {
    return tool().on("--anc*", "echo \"" + message + "\" >&2; exit 2").judge(ID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unknown option $1; did you mean --all?",
        "bad flag $1\nusage: tool [-a]",
        "tool: illegal option -- -\nusage: tool [-a]",
        "usage: tool FILE\nerror: FILE is required"
      })
  void passesAMistakeWithANextStep(String message) {
    saying(message).passes();
  }

  @Test
  void missesEitherHalfAlone() {
    saying("unknown option $1").misses("no next step");
    saying("usage: tool [-a]").misses("does not say what was wrong");
    saying("").misses("no message");
  }

  @Test
  void judgesErrorScenarios() {
    tool().fails("get", "echo 'No key. Set TOOL_KEY.' >&2; exit 1").judge(ID).passes();
    tool().fails("get", "echo 'the last run is in use' >&2; exit 1").judge(ID).misses("`tool get`");
  }

  @Test
  void theMistakeMayStandUnderItsLabel() {
    saying("usage:\n  tool URL\nerror:\n  URL is required").passes();
  }

  @Test
  void aRequestForWhatIsMissingNamesAMistake() {
    tool()
        .on("--anc*", "echo 'Please provide a task. See tool --help' >&2; exit 2")
        .judge(ID)
        .passes();
  }
}
