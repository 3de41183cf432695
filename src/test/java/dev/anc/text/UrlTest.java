package dev.anc.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;

class UrlTest {
  @Test
  void aPlusIsASpaceOnlyInTheQueryAndALonePercentStays() {
    assertThat(Url.of("https://h.test//a+b/5%/c%20d/?q=a+b%2B&all#top"))
        .isEqualTo(
            new Url(
                List.of("a+b", "5%", "c d"),
                List.of(Map.entry("q", "a b+"), Map.entry("all", ""))));
  }

  @Property(tries = 300, seed = "1")
  void anEncodedValueComesBack(@ForAll @CharRange(from = '\0', to = '\u04ff') String value) {
    assertThat(Url.of("/?v=" + URLEncoder.encode(value, UTF_8)).parameter("v")).contains(value);
  }

  @Property(tries = 300, seed = "1")
  void anyTextIsRead(@ForAll @CharRange(from = '#', to = 'F') String text) {
    assertThat(Url.of(text).segments()).doesNotContain("");
  }
}
