package dev.anc.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "--dryRun,dry-run",
    "DRY_RUN,dry-run",
    "--dry--run-,dry-run",
    "toJSON,tojson",
    "sha256Sum,sha256-sum",
    "naïve,na-ve",
    "--,''"
  })
  void takesANameApart(String name, String words) {
    assertThat(Words.kebab(name)).isEqualTo(words);
  }
}
