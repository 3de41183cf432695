package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpShowsDefaultsTest extends Judging {
  private static final String ID = "p1-defaults-in-help";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--jobs N  Workers [default: 4]",
        "--jobs int  Workers (default 4)",
        "--jobs N  Workers. Defaults to 4."
      })
  void passesAnyNotation(String row) {
    withOptions(row).judge(ID).passes();
  }

  @Test
  void missesASettingWithNone() {
    withOptions("--jobs N  Workers", "--all  Everything (default false)")
        .judge(ID)
        .misses("`--jobs`");
  }

  @Test
  void aFileToWriteNeedsNone() {
    withOptions("--output FILE  Write to FILE").judge(ID).isNotApplicable();
  }
}
