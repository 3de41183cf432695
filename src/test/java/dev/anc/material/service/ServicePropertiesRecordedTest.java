package dev.anc.material.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.text.Folders;
import dev.anc.text.Json;
import dev.anc.text.Url;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ServicePropertiesRecordedTest {
  private static Arbitrary<String> joined(String... pieces) {
    return Arbitraries.of(pieces).list().ofMaxSize(14).map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> signs() {
    return joined(
        "a",
        "1",
        "/",
        "?",
        "=",
        "&",
        "%",
        "%2F",
        "#",
        "{",
        "}",
        "*",
        "+",
        "(",
        ")",
        "[",
        "]",
        "|",
        "\\",
        "{2}",
        "://",
        "\n",
        "- ",
        ": ",
        "\"",
        "!!binary ",
        "&a ",
        "*a",
        "<<: ",
        "---",
        "\0",
        "\uD83D\uDE00");
  }

  @Provide
  Arbitrary<String> trees() {
    List<String> keys =
        List.of(
            "type items properties required allOf oneOf enum const example $ref minimum multipleOf minItems minLength maxLength pattern next additionalProperties request response body headers"
                .split(" "));
    return Arbitraries.recursive(
        () ->
            Arbitraries.of(
                "object",
                "array",
                "string",
                "integer",
                "null",
                "-1",
                "1e99",
                "2000000000",
                "'#/s'",
                "'#'",
                "[]"),
        inner ->
            Arbitraries.oneOf(
                inner,
                inner.map(one -> "[" + one + "]"),
                Arbitraries.maps(Arbitraries.of(keys), inner)
                    .ofMaxSize(4)
                    .map(map -> map.toString().replace("=", ": "))),
        3);
  }

  @Property(tries = 500, seed = "1")
  void anyTextIsATreeOrFailsWithItsLine(@ForAll("signs") String text) {
    try {
      assertThat(Json.parse(Json.compact(YamlTree.of(text, new Allowance())))).isPresent();
    } catch (IOException e) {
      assertThat(e).hasMessageStartingWith("line ");
    }
  }

  @Property(tries = 500, seed = "1")
  void aPathWithNoBlankMatchesItself(@ForAll("signs") String text) {
    String path = "/" + text.replaceAll("[{*]", "");

    assertThat(new PathPattern(path).match(Url.of(path))).contains(Map.of());
  }

  @Property(tries = 500, seed = "1")
  void theTextForAnyPatternIsShort(@ForAll("signs") String pattern) {
    assertThat(PatternText.of(pattern, 1).orElseThrow()).hasSizeLessThan(10_000);
  }

  @Property(tries = 200, seed = "1")
  void anyDescriptionOrRecordingGivesTheSameJsonOrNothing(@ForAll("trees") String tree)
      throws IOException {
    Path folder = Files.createTempDirectory("anc-test");
    try {
      Served served =
          Served.from(
              folder,
              "a.yaml",
              "openapi: 3.0.0\ns: &s %s\npaths: {/b: *s, /a: {get: {responses: {200: {content: {application/json: {schema: *s}}}}}}}"
                  .formatted(tree),
              "b.yaml",
              "interactions:\n- request: &s %s\n- *s\n- {request: {method: GET, uri: /b, headers: *s, body: *s}, response: {code: 200, headers: *s, body: *s}}"
                  .formatted(tree));

      assertThat(served.ask("GET", "/b", "")).isPresent();
      assertThat(served.get("/a")).isEqualTo(served.get("/a"));
      assertThat(served.ask("GET", "/a", "").stream())
          .allMatch(response -> Json.parse(response.body().data()).isPresent());
    } finally {
      Folders.remove(folder);
    }
  }
}
