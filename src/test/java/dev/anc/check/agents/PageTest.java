package dev.anc.check.agents;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
  @ParameterizedTest
  @ValueSource(strings = {">", "- ", "1. ", "*", "*a ", "[", "![", "`a", "<a "})
  void deepNestingIsRead(String opener) {
    Page page = new Page("# Tool\n\n" + opener.repeat(20_000) + "a" + "*".repeat(20_000));
    assertThat(page.titles()).containsExactly(new Page.Title(1, "Tool"));
    assertThat(page.paragraphs()).hasSize(1);
  }
}
