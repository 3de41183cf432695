package dev.anc.check.p7;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShowsWholeValuesTest extends Judging {
  private static final String ID = "p7-whole-values";

  private Verdict printing(String row) {
    return exploring(
            "list",
            "[ $2 ] && echo '[{\"id\": \"7d1c09aa-52be\", \"path\": \"notes/2024/milk.txt\", \"text\": \"buy some milk\"}]' || echo '"
                + row
                + "'",
            "--json  Print JSON")
        .judge(ID);
  }

  @Test
  void passesWholeIdsBesideCutProse() {
    printing("7d1c09aa-52be  buy some...").passes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"7d1c09...  milk", "7d1c09aa-52be  …/milk.txt"})
  void missesACutIdOrPath(String row) {
    printing(row).finds("list:cut-value");
  }

  @Test
  void aShortFormWithNoEllipsisMayBeAccepted() {
    printing("7d1c09  milk").isNotApplicable();
  }
}
