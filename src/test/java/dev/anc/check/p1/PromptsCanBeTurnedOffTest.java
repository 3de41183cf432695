package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromptsCanBeTurnedOffTest extends Judging {
  private static final String ID = "p1-flag-existence";
  private static final String ASKS = "if [ -t 0 ]; then printf 'Go on? [y/n] '; read key; fi";

  @ParameterizedTest
  @ValueSource(strings = {"-y, --yes  Go ahead", "--batch  For scripts", "-n  Never ask questions"})
  void passesAToolThatPromptsAndOffersAWayOut(String row) {
    withOptions(row).writes("wipe", ASKS).judge(ID).passes();
  }

  @Test
  void missesWhereTheOnlyOptionAsksForMorePrompts() {
    withOptions("--confirm  Ask before each step").writes("wipe", ASKS).judge(ID).misses("Go on?");
  }

  @Test
  void aFilterThatWaitsOnATerminalIsNotPrompting() {
    tool().on("''", "cat").judge(ID).isNotApplicable();
  }
}
