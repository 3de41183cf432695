package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadgeTest {
  @Test
  void eightyEarnsAnEmbed() {
    Badge badge = Badge.of(80, "todo", null);

    assertThat(badge.eligible()).isTrue();
    assertThat(badge.embedMarkdown())
        .contains(
            "[![agent-native](https://img.shields.io/badge/agent--native-80%25-4d8400)](https://anc.dev/badge)");
  }

  @Test
  void seventyNineKeepsTheUrlsOnly() {
    Badge badge = Badge.of(79, "todo", null);

    assertThat(badge.eligible()).isFalse();
    assertThat(badge.embedMarkdown()).isEmpty();
    assertThat(badge.scorecardUrl()).isEqualTo("https://anc.dev/score/todo");
  }

  @Test
  void aToolWithNoNameHasNoBadge() {
    Badge badge = Badge.of(100, " ", null);

    assertThat(badge).isEqualTo(new Badge(100, null, null));
    assertThat(badge.eligible()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "g++, g%2B%2B",
    "@acme/my tool, %40acme%2Fmy%20tool",
    "x)[y](<z>, x%29%5By%5D%28%3Cz%3E",
    "é😀$1%41, %C3%A9%F0%9F%98%80%241%2541"
  })
  void aNameStaysOnePathSegment(String name, String encoded) {
    assertThat(Badge.of(90, name, null).scorecardUrl())
        .isEqualTo("https://anc.dev/score/" + encoded);
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.org/todo, https://example.org/todo",
    "https://example.org:8443/, https://example.org:8443",
    "https://example.org/a%20b (50%), https://example.org/a%20b%20%2850%25%29"
  })
  void aBaseUrlMovesBothUrls(String given, String base) {
    assertThat(Badge.of(90, "todo", given))
        .isEqualTo(new Badge(90, base + "/score/todo", base + "/badge/todo.svg"));
  }
}
