package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClickErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(
            complaint(
                "Usage: tool [OPTIONS] NAME\nTry 'tool --help' for help.\n\nError: Missing argument 'NAME'."))
        .isEqualTo("rejected operand");
    assertThat(
            complaint(
                "Usage: tool [OPTIONS] NAME\nTry 'tool --help' for help.\n\nError: Missing option '-z' / '--zone'."))
        .isEqualTo("rejected option:--zone");
    assertThat(complaint("Error: Option '--zone' requires an argument."))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void readsWhatItDoesNotTake() {
    assertThat(
            complaint(
                "Usage: tool [OPTIONS] NAME\nTry 'tool --help' for help.\n\nError: No such option: --zone Did you mean --tone?"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(
            complaint(
                "Usage: tool [OPTIONS] NAME\nTry 'tool --help' for help.\n\nError: No such command 'x'."))
        .isEqualTo("rejected known-command");
    assertThat(
            complaint(
                "Usage: tool [OPTIONS] NAME\nTry 'tool --help' for help.\n\nError: Invalid value for 'NAME': File 'a.db' does not exist."))
        .isEqualTo("rejected file:a.db");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint("Error: Invalid value. The shelf x was not found", "show", "x"))
        .isEqualTo("failed record");
    assertThat(complaint("Error: Missing credentials")).isEqualTo("failed credential");
  }
}
