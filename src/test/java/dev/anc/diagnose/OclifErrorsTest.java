package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OclifErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(
            complaint(
                " ›   Error: The following error occurred:\n ›     Missing required flag zone"))
        .isEqualTo("rejected option:--zone");
    assertThat(complaint(" ›   Error: Missing 1 required arg:\n ›   name"))
        .isEqualTo("rejected operand");
    assertThat(complaint(" ›   Error: Flag --zone expects a value"))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void readsWhatItDoesNotTake() {
    assertThat(complaint(" ›   Error: Nonexistent flag: --zone"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(complaint(" ›   Error: Expected --size=x to be one of: small, large"))
        .isEqualTo("rejected choice:small");
    assertThat(
            complaint(
                " ›   Warning: x is not a tool command.\n ›   Error: Run tool help for a list of available commands."))
        .isEqualTo("rejected known-command");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint(" ›   Error: Missing credentials")).isEqualTo("failed credential");
  }
}
