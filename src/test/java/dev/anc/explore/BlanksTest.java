package dev.anc.explore;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlanksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "site=<the address of your server> | site=https://example.test",
        "email: <yours> | email: user@example.test",
        "\"port\": \"<a number>\", | \"port\": \"8080\",",
        "key = <from the web page> | key = made-up-secret-0000",
        "strict = <true or false> | strict = false",
        "\"file\": \"<a path>\" | \"file\": \"example\"",
        "<glaze>raku</glaze> | <glaze>raku</glaze>",
        "needs: a <b> c | needs: a <b> c",
        "heat = <> | heat = <>"
      })
  void fillsOnlyAValue(String line, String filled) {
    assertThat(Blanks.filled(line)).isEqualTo(filled + "\n");
  }

  @Test
  void leavesOutASettingForAFile() {
    assertThat(Blanks.filled("[kiln]\nbundle = <path to certificates>\nheat = 900\n"))
        .isEqualTo("[kiln]\nheat = 900\n");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("<", ">", "=", ":", "\"", " ", "url", "file", "#", "\n", "é")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 500, seed = "1")
  void addsNoLine(@ForAll("texts") String text) {
    assertThat(Blanks.filled(text).lines().count())
        .isLessThanOrEqualTo(Math.max(1, text.lines().count()));
  }
}
