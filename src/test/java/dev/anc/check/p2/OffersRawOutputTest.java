package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffersRawOutputTest extends Judging {
  private static final String ID = "p2-raw-flag";

  @ParameterizedTest
  @ValueSource(strings = {"--raw  As it is", "--porcelain  For scripts", "-r  Output raw strings"})
  void findsItByNameOrMeaning(String row) {
    withOptions(row).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--raw-input  Read lines", "--raw  Send the request as it is", "-r  Recurse"})
  void rawInputIsSomethingElse(String row) {
    withOptions(row).judge(ID).misses();
  }

  @Test
  void outputWithoutColourIsNotRaw() {
    withOptions("--no-color  Print plain text with no colour").judge(ID).misses();
  }

  @Test
  void findsItAmongTheValuesOfAFormatOption() {
    withOptions("--output MODE  Output style: table|noheaders").judge(ID).passes();
    withOptions("--format {json,raw}  Output format").judge(ID).passes();
    withOptions("--format {png,raw}  Output format").judge(ID).misses();
  }
}
