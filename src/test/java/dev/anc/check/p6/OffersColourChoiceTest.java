package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffersColourChoiceTest extends Judging {
  private static final String ID = "p6-color-flag";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--color[=WHEN]  Colour the output",
        "--colour <C>  [possible values: auto, always, never]",
        "--coloured {true,false}  Tint the output",
        "--[no-]color  Colour the output"
      })
  void passesAChoiceOfWhen(String row) {
    withOptions(row).judge(ID).passes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--color <C>  [possible values: red, green]",
        "--no-color  No colour",
        "--colors SPEC  Set the palette"
      })
  void missesAChoiceOfColourOrOneDirection(String row) {
    withOptions(row).judge(ID).misses();
  }
}
