package dev.anc.check.p7;

import dev.anc.check.Judging;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanBeVerboseTest extends Judging {
  private static final String ID = "p7-verbose";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-verbose  Say what is going on",
        "--log-level LEVEL  How much to log",
        "-v  Be verbose",
        "--debug  Explain each step"
      })
  void findsItByNameOrMeaning(String row) {
    withOptions(row).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-v  Print the version",
        "-v, --invert-match  Select other lines",
        "--debug  Build with debug symbols",
        "--debug ADDR  Wait for a debug client on this port"
      })
  void isNotFooledByALetterOrAWord(String row) {
    withOptions(row).judge(ID).misses();
  }
}
