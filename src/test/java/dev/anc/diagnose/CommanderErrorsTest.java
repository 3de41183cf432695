package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommanderErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(complaint("error: missing required argument 'name'")).isEqualTo("rejected operand");
    assertThat(complaint("error: required option '-z, --zone <id>' not specified"))
        .isEqualTo("rejected option:--zone");
    assertThat(complaint("error: option '-z, --zone <id>' argument missing"))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void readsWhatItDoesNotTake() {
    assertThat(complaint("error: unknown option '--zone'\n(Did you mean --tone?)"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(
            complaint(
                "error: option '--size <s>' argument 'x' is invalid. Allowed choices are small, large."))
        .isEqualTo("rejected choice:small");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint("error: unknown shelf 'x'")).isEqualTo("failed record");
    assertThat(
            call().out("Added a note\nTitle: a\nBody:\nerror: unknown option '--zone'\n").verdict())
        .isEqualTo("clean");
  }
}
