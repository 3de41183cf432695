package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PicocliErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(complaint("Missing required options: '--zone=<id>', '--name=<n>'"))
        .isEqualTo("rejected option:--zone");
    assertThat(complaint("Missing required parameter: '<name>'")).isEqualTo("rejected operand");
    assertThat(complaint("Missing required parameter for option '--zone' (<id>)"))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void tellsAnUnknownCommandFromAnOperandTooMany() {
    assertThat(complaint("Unmatched argument at index 0: 'x'")).isEqualTo("rejected known-command");
    assertThat(complaint("Unmatched argument at index 2: 'x'"))
        .isEqualTo("rejected fewer-operands");
  }

  @Test
  void findsARejectionThatExitsZero() {
    assertThat(call().err("Unknown option: '--zone'\n").verdict())
        .isEqualTo("rejected known-option:--zone");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint("Missing required credentials")).isEqualTo("failed credential");
  }
}
