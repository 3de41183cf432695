package dev.anc.material.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.ProjectTexts;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenApiRecordedTest {
  private static final String PARTS =
      """
      x:
        Id: {required: [id], properties: {id: {type: integer}}}
        Tree: {required: [kids], properties: {kids: {items: {$ref: '#/x/Tree'}}}}
        Sum: {oneOf: [{required: [of], properties: {of: {$ref: '#/x/Sum'}}}, {type: integer}]}
        Pet: {oneOf: [{$ref: '#/x/Cat'}], discriminator: {propertyName: kind, mapping: {cat: '#/x/Cat'}}}
        Cat: {allOf: [{$ref: '#/x/Pet'}, {properties: {kind: {type: string}}}]}
        Endless: {required: [a], properties: {a: {$ref: '#/x/Endless'}}}
      """;

  @TempDir Path folder;

  private static String description(String path, String media) {
    return "openapi: 3.1.0\npaths:\n" + operation(path, media) + PARTS;
  }

  private static String operation(String path, String media) {
    return "  '%s': {get: {responses: {200: {content: {application/json: {%s}}}}}}\n"
        .formatted(path, media);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {properties: {id: {type: integer}, name: {type: string}, ok: {type: boolean}}} => {'id':7301,'name':'ancmark','ok':true}
          {items: {type: string, format: date-time}} => ['2024-01-02T03:04:05Z']
          {allOf: [{$ref: '#/x/Id'}, {properties: {a: {const: 2}}}]} => {'id':7301,'a':2}
          {anyOf: [{type: 'null'}, {type: string, maxLength: 3}]} => 'anc'
          {type: ['null', string], minLength: 9} => 'ancmarkan'
          {type: string, enum: [pending, done]} => 'done'
          {type: string, enum: [NO, SE]} => 'NO'
          {type: string, pattern: '^(us|eu)-[A-Z]{2}\\d+$'} => 'us-AA1'
          {type: integer, minimum: 11, multipleOf: 5} => 15
          {type: integer, exclusiveMinimum: 4} => 5
          {type: number, minimum: 0, maximum: 1, exclusiveMinimum: true, exclusiveMaximum: true} => 0.5
          {type: array, minItems: 2, prefixItems: [{type: integer}], items: {type: boolean}} => [1,false]
          {additionalProperties: {type: integer}} => {'ancmark':1}
          {properties: {pin: {type: string, writeOnly: true}, errors: {items: {}}}} => {}
          {$ref: '#/x/Tree'} => {'kids':[{'kids':[]}]}
          {$ref: '#/x/Sum'} => {'of':{'of':1}}
          {$ref: '#/x/Pet'} => {'kind':'cat'}
          {properties: {a: {type: integer, example: 3}, b: {type: integer, example: x}}} => {'a':3,'b':1}
          {$ref: '#/x/Id'}, example: {a: 1} => {'a':1,'id':7301}
          {}, examples: {one: {value: '{"a": 1}'}} => {'a':1}
          {required: [next], properties: {next: {type: string}, cursor: {type: string}}} => {'next':''}
          {properties: {next_url: {nullable: true}, has_more: {default: true, type: boolean}}} => {'next_url':null,'has_more':false}
          {}, example: {data: [{next: 1}], meta: {nextPageToken: a, total_pages: 9, total_count: 90}, next_run: b} => {'data':[{'next':1}],'meta':{'nextPageToken':null,'total_pages':1,'total_count':1},'next_run':'b'}
          """)
  void anAnswerFitsItsSchema(String schema, String body) {
    Served served = Served.from(folder, "api.yml", description("/a", "schema: " + schema));

    assertThat(served.get("/a")).isEqualTo(body);
    assertThat(served.service().notes()).isEmpty();
  }

  @Test
  void aValueOfThePathIsEchoedWhereItFits() {
    String schema =
        "schema: {properties: {id: {type: integer}, shelf_name: {type: string}, owner: {$ref: '#/x/Id'}}}";
    Served served = Served.from(folder, "api.yml", description("/{shelfName}/{bookId}", schema));

    assertThat(served.get("/top/12")).isEqualTo("{'id':12,'shelf_name':'top','owner':{'id':7301}}");
    assertThat(served.get("/top/x")).startsWith("{'id':7301,");
  }

  @ParameterizedTest
  @CsvSource({
    "/shop/v2/items/new, [2]",
    "/shop/v3/items/7, [1]",
    "/items/7, [1]",
    "/api/items/7, [1]",
    "/other/items/7, none"
  })
  void literalPathsWinBelowAnyOfTheServers(String target, String body) {
    String text =
        "openapi: 3.0.0\nservers: [{url: 'https://{host}/shop/{version}'}]\npaths:\n"
            + operation("/items/{id}", "example: [1]")
            + operation("/items/new", "example: [2]");

    assertThat(Served.from(folder, "docs/a.yaml", text).get(target)).isEqualTo(body);
  }

  @Test
  void versionTwoGivesItsStatusAndHeaders() {
    Served served =
        Served.from(
            folder,
            "a.json",
            """
            {"basePath": "/shop", "paths": {"/a": {
              "post": {"responses": {"400": {}, "201": {
                "headers": {"Location": {"type": "string", "example": "/a/1"}, "Link": {"type": "string"}},
                "examples": {"application/json": {"id": 1}}}}},
              "delete": {"responses": {"204": {}}},
              "get": {"responses": {"200": {"description": "It tells of no body."}}}}},
             "swagger": "2.0"}
            """);

    assertThat(served.ask("POST", "/shop/a", ""))
        .contains(
            new Response(
                201,
                Map.of("content-type", "application/json", "location", "/a/1"),
                Content.of("{\"id\":1}").from("a.json (POST /a)")));
    assertThat(served.ask("DELETE", "/shop/a", "").map(Response::status)).contains(204);
    assertThat(served.get("/shop/a")).isEqualTo("none");
  }

  @Test
  void referencesToOtherFilesAndAliasesAreFollowed() {
    Served served =
        Served.from(
            folder,
            "api/main.yaml",
            description("/a", "schema: {$ref: 'parts/b.yaml#/B'}"),
            "api/parts/b.yaml",
            "A: &a {properties: {c: {$ref: '#/C'}}}\nB: {<<: *a}\nC: {$ref: ../c.json}",
            "api/c.json",
            "{\"const\": 3}");

    assertThat(served.get("/a")).isEqualTo("{'c':3}");
  }

  @ParameterizedTest
  @CsvSource({
    "https://example.test/a.json, anc fetches nothing",
    "../outside.json, outside the project",
    ".env.json, may hold secrets",
    "absent.json, no such file",
    "'#/x/Absent', leads nowhere",
    "'#/x/Endless', nests deeper"
  })
  void aReferenceThatCannotBeUsedIsNoted(String reference, String cause) {
    ProjectTexts.write(folder, "outside.json", "{}", "p/.env.json", "{}");
    Served served =
        Served.from(
            folder.resolve("p"),
            "api.yml",
            description("/a", "schema: {$ref: '" + reference + "'}"));

    assertThat(served.get("/a")).isEqualTo("none");
    assertThat(served.service().notes())
        .singleElement()
        .asString()
        .contains("api.yml (GET /a)", cause);
  }

  @Test
  void aBrokenFileIsNotedOnceAToolAsksAndTheNextIsUsed() {
    StringBuilder bomb = new StringBuilder("openapi: 3.0.0\na0: &a0 [1]\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }
    Served served =
        Served.from(
            folder,
            "a.json",
            "{\"openapi\": \"3.0.0\",\n\"paths\": hunter22}",
            "b.yaml",
            "openapi: 3.0.0\npaths:\n\t/a: 1",
            "c.yaml",
            bomb.toString(),
            "d.yaml",
            "openapi: 3.0.0\na: " + "[".repeat(5_000),
            "e.yaml",
            description("/a", "example: [1]"));
    served.service().prepare();
    assertThat(served.service().notes()).isEmpty();

    assertThat(served.get("/a")).isEqualTo("[1]");
    assertThat(served.service().notes())
        .satisfiesExactly(
            note ->
                assertThat(note)
                    .startsWith("a.json was passed over: line 2")
                    .doesNotContain("hunter"),
            note -> assertThat(note).startsWith("b.yaml was passed over: line 3"),
            note -> assertThat(note).contains("c.yaml", "1,000,000 values"),
            note -> assertThat(note).contains("d.yaml", "limit of 200"));
  }

  @Test
  void whatGitIgnoresIsReadOnlyIfTheConfigNamesIt() {
    ProjectTexts.write(
        folder,
        ".gitignore",
        "made/",
        "made/a.yaml",
        description("/a", "example: [1]"),
        "z.yaml",
        description("/a", "example: [2]"));

    assertThat(Served.from(folder).get("/a")).isEqualTo("[2]");
    assertThat(Served.from(folder, ".anc.toml", "server.openapi = 'made/a.yaml'").get("/a"))
        .isEqualTo("[1]");
    assertThat(Served.from(folder, ".anc.toml", "server.openapi = []").get("/a")).isEqualTo("none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "ISO-8859-1", "UTF-8"})
  void anyEncodingReadsTheSame(String encoding) throws IOException {
    String text = description("/a", "example: [é]").replace("\n", "\r\n");
    Files.writeString(
        folder.resolve("a.yaml"),
        (encoding.equals("UTF-8") ? "\ufeff" : "") + text,
        Charset.forName(encoding));

    assertThat(Served.from(folder).get("/a")).isEqualTo("['é']");
  }
}
