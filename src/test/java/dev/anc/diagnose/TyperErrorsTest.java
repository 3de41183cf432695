package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TyperErrorsTest {
  @Test
  void readsAMessageInABox() {
    assertThat(complaint("╭─ Error ──────╮\n│ Missing option '--zone'. │\n╰──────╯"))
        .isEqualTo("rejected option:--zone");
    assertThat(complaint("╭─ Error ──────╮\n│ Missing command. │\n╰──────╯"))
        .isEqualTo("rejected known-command");
  }

  @Test
  void joinsAWrappedMessage() {
    assertThat(
            complaint(
                "╭─ Error ──────╮\n│ Invalid value for '--size': 'x' is not one │\n│ of 'small', 'large'. │\n╰──────╯"))
        .isEqualTo("rejected choice:small");
  }

  @Test
  void leavesABoxOfTheProgram() {
    assertThat(complaint("╭─ Error ──────╮\n│ The shelf already exists. │\n╰──────╯"))
        .isEqualTo("failed new-name");
  }
}
