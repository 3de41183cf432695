package dev.anc.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.text.Json;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonDifferenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1,2,3]|[3,1,4,2]|true|none",
        "[1,2,3]|[3,1]|true|at /1: expected 2, got 1",
        "[1]|[]|true|at /0: expected 1, got nothing",
        "[1,2]|[2,1]|false|at /0: expected 1, got 2"
      })
  void elementsMayMoveOnlyWhereSomeMayBeAdded(
      String expected, String actual, boolean mayAdd, String said) {
    assertThat(
            JsonDifference.between(
                    Json.parse(expected).orElseThrow(),
                    Json.parse(actual).orElseThrow(),
                    List.of(),
                    mayAdd)
                .map(JsonDifference::describe)
                .orElse("none"))
        .isEqualTo(said);
  }
}
