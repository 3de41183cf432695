package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuestionsTest {
  @Test
  void findsAPromptThatTheEndOfInputCutOff() {
    assertThat(
            call()
                .exit(1)
                .out("Name: ")
                .err(
                    "Traceback (most recent call last):\n  File \"a.py\", line 1, in <module>\nEOFError\n")
                .verdict())
        .isEqualTo("asked answer");
    assertThat(call().exit(1).out("y/n/q> ").err("Failed to read line: EOF\n").verdict())
        .isEqualTo("asked answer");
    assertThat(call().out("Key: \nSetup aborted.\n").verdict()).isEqualTo("asked answer");
  }

  @Test
  void aPromptMayEndInSeveralBlanks() {
    assertThat(call().out("\u001b[90mYour key: \u001b[39m ").verdict()).isEqualTo("asked answer");
    assertThat(call().out("Your key:  raku\n").verdict()).isEqualTo("clean");
  }

  @Test
  void anOpenLineBeforeAnotherCrashIsNoQuestion() {
    assertThat(
            call()
                .exit(1)
                .out("Checking a: ")
                .err(
                    "Traceback (most recent call last):\n  File \"a.py\", line 1, in <module>\nValueError: bad\n")
                .verdict())
        .isEqualTo("crashed");
  }

  @Test
  void aMenuMovesTheCursorAndColourDoesNot() {
    assertThat(call().out("\u001b[?25lWhich size? …\n▸ small\n  large\n").verdict())
        .isEqualTo("asked answer");
    assertThat(call().out("\u001b[1m? Which size\u001b[0m\n  small\n").verdict())
        .isEqualTo("clean");
  }

  @Test
  void aWarningOfNodeHidesNoQuestionAndNamesNoNeed() {
    String warning =
        "(node:2) [ENOENT] Error: spawn tool ENOENT\n(Use `node --trace-warnings ...` to show where)\n";
    assertThat(call("logout").err("Log out for good? [y/n]: " + warning).diagnosis().kind())
        .isEqualTo(RunKind.ASKED);
    assertThat(
            call("push")
                .exit(2)
                .err(warning + "Error: kiln.json was not found\n")
                .diagnosis()
                .needs())
        .startsWith(new Need.MissingFile("kiln.json"));
  }

  @Test
  void aCaptionAboveDataIsNoQuestion() {
    assertThat(call().err("Changes: ").out("a\nb\nc\nd\n").verdict()).isEqualTo("clean");
    assertThat(call().err("Changes: ").verdict()).isEqualTo("asked answer");
  }
}
