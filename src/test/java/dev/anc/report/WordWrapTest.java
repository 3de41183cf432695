package dev.anc.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordWrapTest {
  @Test
  void fillsALineExactly() {
    assertThat(WordWrap.wrap("one two three", 7)).containsExactly("one two", "three");
    assertThat(WordWrap.wrap("one two three", 6)).containsExactly("one", "two", "three");
  }

  @Test
  void keepsIndentationAndInnerSpaces() {
    assertThat(WordWrap.wrap("  a  b ", 10)).containsExactly("  a  b");
  }

  @Test
  void keepsALongWordWhole() {
    assertThat(WordWrap.wrap("see https://example.org now", 8))
        .containsExactly("see", "https://example.org", "now");
  }

  @Test
  void countsCodePoints() {
    assertThat(WordWrap.wrap("😀😀 😀😀", 5)).hasSize(1);
  }

  @Test
  void aBlankLineStaysALine() {
    assertThat(WordWrap.wrap("  ", 5)).containsExactly("");
  }

  @Test
  void keepsCodeWhole() {
    assertThat(WordWrap.wrap("set `a = \"  b\"`, or ` not", 6))
        .containsExactly("set", "`a = \"  b\"`,", "or `", "not");
  }
}
