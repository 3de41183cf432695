package dev.anc.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.Scripts;
import dev.anc.check.Location;
import dev.anc.check.Status;
import dev.anc.cli.Anc;
import dev.anc.scorecard.Card;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.Row;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ScorecardReader;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import dev.anc.validation.JsonSchema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

/** A tool whose every word is an attack on some format. */
class HostileTextTest {
  private static final String HOSTILE =
      "::error::<script>x</script> [a](http://b) **c** ]]> ``` | @d ##[e] \\001\\033[31m&\"";
  private static Scorecard card;

  @BeforeAll
  static void audit(@TempDir Path folder) throws IOException {
    String says = "printf '" + HOSTILE + " 1.0\\n::warning::next\\n'";
    Path tool =
        Scripts.write(
            folder,
            "case $1 in --help) echo 'Usage: tool'; "
                + says
                + ";; --version) "
                + says
                + ";; *) "
                + says
                + "; exit 1;; esac");
    Path named = Files.move(tool, folder.resolve("<i>t|`[x](y)"));
    Path config =
        Files.writeString(
            folder.resolve("c.toml"),
            "[[waive]]\ncheck = 'p7-quiet'\nreason = \"<b>\\n::error::\"");
    card =
        ScorecardReader.read(
            Anc.run(named, "--json", "--config", config).out(), "stdout", id -> Optional.empty());
  }

  private static String render(Format format) {
    Comparison comparison =
        Comparison.of(Card.of(Row.of("p2-stream-split", Status.PASS)).build(), card);
    ReportContext context =
        new ReportContext(
            Optional.of(comparison), Optional.empty(), "a b/pom.xml", "", id -> Optional.empty());
    return format.render(card, new ReportOptions(false, true, false, SchemaVersion.V1_0, context));
  }

  private static String board(Format format) {
    return LeaderboardReport.render(
        new Leaderboard(
            List.of(new Leaderboard.Entry(card, "t.html")),
            List.of(new Leaderboard.Failure(HOSTILE, HOSTILE))),
        format);
  }

  @ParameterizedTest
  @EnumSource
  void noFormatHasAControlCharacterOrACommandForCi(Format format) {
    assertThat(render(format) + board(format))
        .contains("script")
        .doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f]|(?m)^\\s*::");
  }

  @Test
  void htmlHasNoElementOfTheToolsAndLoadsNothing() {
    for (String page : List.of(render(Format.HTML), board(Format.HTML))) {
      assertThat(page)
          .contains("&lt;script&gt;")
          .doesNotContain("<script", "<i>t", "src=", "href=\"http", "url(");
    }
  }

  @Test
  void markdownRendersItAsText() {
    for (String page : List.of(render(Format.MARKDOWN), board(Format.MARKDOWN))) {
      String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(page));
      assertThat(html)
          .contains("&lt;script&gt;x&lt;/script&gt; [a](http://b)")
          .doesNotContain("<script", "<a ", "<i>", "<b>", "<strong>c", "@d");
    }
  }

  @Test
  void theProposedConfigKeepsACommandAndItsFileAsText() throws IOException {
    Path sample = Path.of("src/test/resources/dev/anc/released/1.2.0/scorecard.json");
    JsonNode json = Json.parse(Files.readString(sample)).orElseThrow();
    String words = "\n```\n" + HOSTILE;
    ((ObjectNode) json.at("/run/explored/outcomes/0"))
        .put("worked", false)
        .put("need", "file")
        .put("command", words)
        .put("name", words);
    Scorecard needy = ScorecardReader.read(json.toString(), "sample", id -> Optional.empty());
    ReportOptions options = new ReportOptions(false, false, false, SchemaVersion.V1_0);
    for (Format format : List.of(Format.TEXT, Format.MARKDOWN)) {
      assertThat(format.render(needy, options))
          .containsPattern("write = .*script")
          .doesNotContainPattern("(?m)^\\s*::|write = .*##\\[");
    }
    String markdown = Format.MARKDOWN.render(needy, options);
    assertThat(
            List.of(
                Format.HTML.render(needy, options),
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown))))
        .allSatisfy(
            html ->
                assertThat(html)
                    .containsPattern("write = .*&lt;script&gt;")
                    .doesNotContain("<script", "href=\"http://b"));
  }

  @Test
  void junitIsWellFormedAndKeepsTheText() throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(render(Format.JUNIT).getBytes(UTF_8)));
    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(card.results().size());
    assertThat(xml.getElementsByTagName("failure").getLength())
        .isEqualTo(card.rankedMisses().size());
    assertThat(xml.getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void sarifFitsTheOfficialSchemaAndEveryResultHasAPlace() throws IOException {
    JsonSchema official;
    try (InputStream in =
        HostileTextTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      official = JsonSchema.of(Json.parse(TextFile.decode(in.readAllBytes())).orElseThrow());
    }
    Scorecard located =
        Card.of(
                Row.of("p4-a", Status.WARN)
                    .at(new Location("é #.rs", 1, 1, "x"), new Location("é #.rs", 5, 1, "x")))
            .build();
    for (String text :
        List.of(
            render(Format.SARIF),
            Format.SARIF.render(
                located, new ReportOptions(false, false, false, SchemaVersion.V1_0)))) {
      JsonNode log = Json.parse(text).orElseThrow();
      assertThat(official.violations(log)).isEmpty();
      assertThat(log.findValuesAsText("text")).noneMatch(message -> message.contains("]("));
      JsonNode results = log.at("/runs/0/results");
      assertThat(results)
          .isNotEmpty()
          .allSatisfy(
              result ->
                  assertThat(
                          result.at("/locations/0/physicalLocation/artifactLocation/uri").asText())
                      .isIn("a%20b/pom.xml", "%C3%A9%20%23.rs"));
      assertThat(results.findValuesAsText("primaryLocationLineHash"))
          .isEqualTo(results.findValuesAsText("anc/v1"));
      assertThat(results.findValues("region"))
          .allMatch(
              region ->
                  region.has("endLine")
                      && region.get("endColumn").asInt() > region.get("startColumn").asInt());
      assertThat(results.findValuesAsText("anc/v1"))
          .hasSize(results.size())
          .doesNotHaveDuplicates();
      assertThat(log.at("/runs/0/tool/driver/rules"))
          .allSatisfy(
              rule ->
                  assertThat(Stream.of("shortDescription", "fullDescription", "help"))
                      .allMatch(part -> !rule.at("/" + part + "/text").asText().isBlank()));
    }
  }
}
