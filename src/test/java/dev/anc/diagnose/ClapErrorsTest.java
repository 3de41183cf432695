package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClapErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(
            complaint(
                "error: the following required arguments were not provided:\n  --zone <ZONE>\n\nUsage: tool --zone <ZONE>"))
        .isEqualTo("rejected option:--zone");
    assertThat(
            complaint(
                "error: the following required arguments were not provided:\n  <--all|--id <ID>>"))
        .isEqualTo("rejected option:--all");
    assertThat(
            complaint(
                "error: the following required arguments were not provided:\n  <NAME|--id <ID>>"))
        .isEqualTo("rejected operand");
  }

  @Test
  void readsOldAndNewWording() {
    assertThat(
            complaint(
                "error: invalid value 'x' for '--size <S>'\n  [possible values: small, large]"))
        .isEqualTo("rejected choice:small");
    assertThat(
            complaint(
                "error: 'x' isn't a valid value for '--size <S>'\n\t[possible values: small, large]"))
        .isEqualTo("rejected choice:small");
    assertThat(complaint("error: unexpected argument '--zone' found"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(complaint("error: Found argument 'b' which wasn't expected"))
        .isEqualTo("rejected fewer-operands");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(complaint("error: unexpected end of the archive")).isEqualTo("failed");
  }
}
