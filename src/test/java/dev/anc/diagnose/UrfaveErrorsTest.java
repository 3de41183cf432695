package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UrfaveErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(complaint("2026/01/02 03:04:05 Required flags \"zone, name\" not set"))
        .isEqualTo("rejected option:--zone");
    assertThat(
            complaint(
                "Incorrect Usage. flag needs an argument: -zone\n\nNAME:\n   tool - keeps shelves",
                "--zone"))
        .isEqualTo("rejected option-value:--zone");
  }

  @Test
  void readsAMessageInALog() {
    assertThat(complaint("time=\"2026-01-02T03:04:05Z\" level=error msg=\"No help topic for 'x'\""))
        .isEqualTo("rejected known-command");
  }

  @Test
  void namesAnOptionAsTheCallDid() {
    assertThat(complaint("flag provided but not defined: -zone", "--zone"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(complaint("flag provided but not defined: -zone", "-zone"))
        .isEqualTo("rejected known-option:-zone");
  }

  @Test
  void leavesAnErrorOfTheProgram() {
    assertThat(
            complaint("time=\"2026-01-02T03:04:05Z\" level=error msg=\"the shelf does not exist\""))
        .isEqualTo("failed record");
  }
}
