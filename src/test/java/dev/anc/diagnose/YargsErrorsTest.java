package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class YargsErrorsTest {
  @Test
  void readsTheErrorBehindTheHelp() {
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nNot enough non-option arguments: got 0, need at least 1"))
        .isEqualTo("rejected operand");
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nInvalid values:\n  Argument: size, Given: \"x\", Choices: \"\", \"small\""))
        .isEqualTo("rejected choice:small");
  }

  @Test
  void givesOptionsTheirDashes() {
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nMissing required arguments: zone, n"))
        .isEqualTo("rejected option:--zone");
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nUnknown argument: zone"))
        .isEqualTo("rejected known-option:--zone");
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nNot enough arguments following: n"))
        .isEqualTo("rejected option-value:-n");
  }

  @Test
  void leavesAnErrorOfTheProgramBehindTheHelp() {
    assertThat(
            complaint(
                "tool add <name>\n\nOptions:\n  --help  Show help  [boolean]\n\nENOENT: no such file or directory, open 'a.json'",
                "add"))
        .isEqualTo("failed file:a.json");
  }
}
