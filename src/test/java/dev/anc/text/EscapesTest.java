package dev.anc.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EscapesTest {
  private static final String ACUTE = "\u0301";

  @Test
  void stripsSequencesAndKeepsAccents() {
    assertThat(Escapes.strip("\u001b[1mcafe" + ACUTE + "\u001b[0m 😀"))
        .isEqualTo("cafe" + ACUTE + " 😀");
  }

  @Test
  void cutsAPileOfMarksAlsoWhereSequencesPartThem() {
    assertThat(Escapes.strip("a" + (ACUTE + "\u001b[m").repeat(100_000) + " b" + ACUTE))
        .isEqualTo("a" + ACUTE.repeat(30) + " b" + ACUTE);
  }
}
