package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymptomsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a notice;unknown flag --anc-no-such-option|unknown flag --anc-no-such-option",
        "usage: tool NAME;tool: error: NAME is required|tool: error: NAME is required",
        "usage: tool NAME;  --strict  stop at the first error|usage: tool NAME",
        "cannot open x;error: giving up|cannot open x"
      })
  void theComplaintIsTheTellingLine(String lines, String telling) {
    assertThat(Symptoms.complaint(lines.replace(';', '\n'))).isEqualTo('"' + telling + '"');
  }
}
