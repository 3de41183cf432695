package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cannot open /home/ann/x/notes.txt|cannot open …/notes.txt",
        "in /home/ann now|in ~ now",
        "time=2026-01-02T03:04:05Z no such flag|time=… no such flag",
        "at (file:///srv/app/a.js:1:2)|at (…/a.js:1:2)",
        "see https://example.org/a/b and /dev/null|see https://example.org/a/b and /dev/null",
        "src/main.rs and/or [y/n]|src/main.rs and/or [y/n]"
      })
  void leavesOutTheMachinesFolders(String text, String quoted) {
    assertThat(Quote.line(text)).isEqualTo(quoted);
  }

  @Test
  void cutsBetweenCharacters() {
    assertThat(Quote.line("\n\u001b[1ma" + "😀".repeat(300)))
        .isEqualTo("a" + "😀".repeat(158) + "…");
  }
}
