package dev.anc.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ghs_",
        "github_pat_",
        "glpat-",
        "xoxb-",
        "sk-ant-",
        "npm_",
        "AIza",
        "sk_live_",
        "eyJhbGciOiJIUzI1.eyJ"
      })
  void masksAKnownShape(String prefix) {
    assertThat(Tokens.masked("key=" + prefix + "aB3d".repeat(8) + " is bad"))
        .isEqualTo("key=[masked] is bad");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "npm_config_registry_url_override",
        "task-0123456789012345678901234",
        "sk-is-a-name-of-several-words",
        "commit 3f786850e387550fdab836ed7e6dc881de23001b"
      })
  void leavesOtherLongWords(String text) {
    assertThat(Tokens.masked(text)).isEqualTo(text);
  }
}
