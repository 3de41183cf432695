package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static dev.anc.diagnose.Recorded.complaint;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CobraErrorsTest {
  @Test
  void readsWhatTheCallLacks() {
    assertThat(
            complaint(
                "Error: required flag(s) \"zone\", \"name\" not set\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list"))
        .isEqualTo("rejected option:--zone");
    assertThat(
            complaint(
                "Error: accepts 1 arg(s), received 0\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list"))
        .isEqualTo("rejected operand");
  }

  @Test
  void readsWhatItDoesNotTake() {
    assertThat(
            complaint(
                "Error: accepts 1 arg(s), received 2\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list"))
        .isEqualTo("rejected fewer-operands");
    assertThat(
            complaint(
                "Error: unknown shorthand flag: 'z' in -z\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list"))
        .isEqualTo("rejected known-option:-z");
    assertThat(complaint("Error: unknown command \"x\" for \"tool\""))
        .isEqualTo("rejected known-command");
  }

  @Test
  void itsUsageBehindAnotherErrorIsNoRejection() {
    assertThat(
            call("list")
                .exit(1)
                .offline()
                .err(
                    "Error: Get \"https://example.test\": dial tcp: no such host\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list")
                .verdict())
        .isEqualTo("failed network");
    assertThat(
            complaint(
                "Error: zone not found\nUsage:\n  tool list [flags]\n\nFlags:\n  -h, --help   help for list"))
        .isEqualTo("failed record");
  }
}
