package dev.anc.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrinciplePageTest {
  private static final String PAGE =
      """
      ---
      principle: 3
      title: Help
      requirements:
        - id: p3-may-wave
          tier: MAY
          applicability: has hands
          summary: "It waves: twice"
      ---

      Above the rule.

      ---
      Below it.
      """;

  @Test
  void splitsFrontMatterFromThePageAtTheFirstRule() {
    Requirement wave =
        new Requirement("p3-may-wave", 3, Tier.MAY, Optional.of("has hands"), "It waves: twice");

    assertThat(PrinciplePage.parse(PAGE))
        .isEqualTo(new Principle(3, "Help", List.of(wave), "Above the rule.\n\n---\nBelow it."));
  }

  @Test
  void readsCrlfAlike() {
    assertThat(PrinciplePage.parse(PAGE.replace("\n", "\r\n")))
        .isEqualTo(PrinciplePage.parse(PAGE));
  }

  @Test
  void namesWhatAPageLacks() {
    assertThatThrownBy(() -> PrinciplePage.parse("# Help")).hasMessageContaining("front matter");
    assertThatThrownBy(() -> PrinciplePage.parse(PAGE.replace("tier:", "level:")))
        .hasMessageContainingAll("'tier'", "p3-may-wave");
  }

  @Test
  void aYamlParserReadsEachShippedPageAlike() throws IOException {
    File[] pages = new File("principles").listFiles((folder, name) -> name.matches("p\\d-.*"));
    assertThat(pages).hasSize(8);
    for (File page : pages) {
      String text = TextFile.read(page.toPath());
      JsonNode yaml = Formats.yaml(text.substring(0, text.indexOf("\n---\n")));
      Principle principle = PrinciplePage.parse(text);
      assertThat(principle.title()).isEqualTo(yaml.path("title").asText());
      assertThat(
              principle.requirements().stream()
                  .flatMap(
                      each ->
                          Stream.of(
                              each.id(),
                              each.tier().name(),
                              each.condition().orElse("always"),
                              each.summary())))
          .containsExactlyElementsOf(
              yaml.path("requirements")
                  .valueStream()
                  .flatMap(JsonNode::valueStream)
                  .map(JsonNode::asText)
                  .toList());
    }
  }
}
