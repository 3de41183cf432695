package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffersMoreFormatsTest extends Judging {
  private static final String ID = "p2-more-formats";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format <F>  [possible values: json, csv]",
        "--yaml  Print YAML",
        "-X  Print the tree as XML"
      })
  void passesAValueOrAnOption(String row) {
    withOptions(row).judge(ID).passes();
  }

  @Test
  void missesJsonBesideInputFormats() {
    withOptions(
            "--format <F>  [possible values: text, json]",
            "--csv  Parse the input as CSV",
            "--config FILE  A YAML file")
        .judge(ID)
        .misses();
  }
}
