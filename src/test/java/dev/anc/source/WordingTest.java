package dev.anc.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({
    "Error: no file,true",
    "[red]Error reading it,true",
    "Error in line 3,true",
    "Can't open it,true",
    "Error count: 3,false",
    "Errors are logged,false",
    "Error codes,false"
  })
  void errorsAreWordedAlikeInEveryLanguage(String text, boolean isError) {
    assertThat(Wording.isError(text)).isEqualTo(isError);
  }

  @ParameterizedTest
  @CsvSource({
    "Go on?,true",
    "Which one? (1-3):,true",
    "Enter a name,true",
    "See /page?id=1,false",
    "Lost? Run help.,false"
  })
  void soAreQuestions(String text, boolean isQuestion) {
    assertThat(Wording.isQuestion(text)).isEqualTo(isQuestion);
  }
}
