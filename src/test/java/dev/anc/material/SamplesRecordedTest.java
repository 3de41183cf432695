package dev.anc.material;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.ProjectTexts;
import dev.anc.target.Project;
import dev.anc.text.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesRecordedTest {
  private static final String TABLE = "id,name\n1,raku\n2,celadon\n3,tenmoku\n4,shino\n";

  @TempDir Path folder;

  private Path project() {
    return folder.resolve("p");
  }

  private Samples samples(String... pathsAndTexts) {
    return Samples.of(Optional.of(new Project(ProjectTexts.write(project(), pathsAndTexts))));
  }

  @Test
  void theLikeliestToBeValidComeFirst() {
    Samples samples =
        samples(
            "tests/invalid/a.csv", TABLE,
            "tests/data/b.csv", TABLE,
            "examples/c.csv", TABLE,
            "examples/d.tsv", TABLE,
            "examples/huge.csv", TABLE.repeat(10_000),
            "src/e.csv", TABLE);

    assertThat(samples.ending(".csv"))
        .extracting(Content::origin)
        .containsExactly("examples/c.csv", "tests/data/b.csv", "tests/invalid/a.csv");
    assertThat(samples.endings()).containsExactly("csv", "tsv");
    assertThat(samples.named("c.csv")).containsExactly(Content.of(TABLE).from("examples/c.csv"));
    assertThat(samples.named(".csv")).isEmpty();
  }

  @Test
  void aBinarySampleKeepsItsBytes() {
    byte[] bytes = {0, (byte) 0xff, '\r', '\n', 7};
    ProjectTexts.write(project().resolve("examples/a.bin"), bytes);

    assertThat(samples().ending(".bin")).map(Content::bytes).containsExactly(bytes);
  }

  @Test
  void aProjectIsCopiedWithoutKeysLinksAndWhatGitIgnores() throws IOException {
    Path blog = Files.createDirectories(project().resolve("examples/blog"));
    Path outside = ProjectTexts.write(folder.resolve("outside"), "a.txt", "private");
    Files.createSymbolicLink(blog.resolve("out.txt"), outside.resolve("a.txt"));
    Files.createSymbolicLink(blog.resolve("out"), outside);
    Files.createSymbolicLink(blog.resolve("in.txt"), Path.of(".env"));
    for (String name : ".env .env.local prod.env id_rsa tls.key .npmrc mine.txt".split(" ", -1)) {
      ProjectTexts.write(blog, name, "private");
    }
    Samples samples =
        samples(
            ".gitignore", "mine.txt\n",
            "examples/blog/site.yaml", "title: Blog\n",
            "examples/blog/tls.pem", "-----BEGIN PRIVATE KEY-----\nprivate\n",
            "examples/blog/ca.pem", "-----BEGIN CERTIFICATE-----\npublic\n",
            "examples/blog/notes.txt", "ghp_" + "abcDEF".repeat(6),
            "examples/blog/pages/environment.txt", "public");

    assertThat(samples.projectsWith("site.yaml"))
        .singleElement()
        .satisfies(
            files ->
                assertThat(files).containsOnlyKeys("site.yaml", "ca.pem", "pages/environment.txt"));
    assertThat(samples.ending(".txt")).extracting(Content::data).containsExactly("public");
    assertThat(samples.named(".env")).isEmpty();
  }

  @Test
  void aLargeFolderIsNoSampleProject() {
    for (int i = 0; i < 60; i++) {
      ProjectTexts.write(project(), "examples/large/" + i + ".page", "text");
    }
    Samples samples =
        samples("examples/large/site.yaml", "a: 1", "examples/small/site.yaml", "a: 2");

    assertThat(samples.projectsWith("site.yaml"))
        .extracting(files -> files.get("site.yaml").origin())
        .containsExactly("examples/small/site.yaml");
  }

  static Stream<Arguments> secrets() {
    return Stream.of(
        Arguments.of("password: hunter2\r\nport: 1\r\n", "password: dummy\r\nport: 1\r\n"),
        Arguments.of("{\"password\":\"hunter2\",\"a\":1}", "{\"password\":\"dummy\",\"a\":1}"),
        Arguments.of("{\"password\" : \"a\\\"hunter2\"}", "{\"password\" : \"dummy\"}"),
        Arguments.of("{\"token\": 20240102}", "{\"token\": 0}"),
        Arguments.of("password = \"p@ss, hunter2\"", "password = \"dummy\""),
        Arguments.of("password\t=\thunter2", "password\t=\tdummy"),
        Arguments.of("password:hunter2", "password:dummy"),
        Arguments.of("password: horse hunter2;x # mine", "password: dummy # mine"),
        Arguments.of("dbPassword: 'hunter2'", "dbPassword: 'dummy'"),
        Arguments.of("- token: |\n    hunter2\n  a: 1", "- token: |\n    dummy\n  a: 1"),
        Arguments.of("password: $2b$12$hunter2", "password: dummy"),
        Arguments.of("db.secretkey = a hunter2", "db.secretkey = dummy"),
        Arguments.of("apikey=hunter2", "apikey=dummy"),
        Arguments.of("DB_PASS=hunter2", "DB_PASS=dummy"),
        Arguments.of("<password>hunter2</password>", "<password>dummy</password>"),
        Arguments.of("url: pg://me:hunter2@db/x", "url: pg://me:dummy@db/x"),
        Arguments.of("auth: Bearer hunter2hunter2", "auth: Bearer dummy"));
  }

  @ParameterizedTest
  @MethodSource("secrets")
  void aSecretGivesWayToADummyAndTheFileStaysValid(String text, String copied) {
    assertThat(samples("examples/a.conf", text).named("a.conf"))
        .extracting(Content::data)
        .containsExactly(copied);
  }

  @ParameterizedTest
  @MethodSource("secrets")
  void aDocumentLosesTheSameSecrets(String text) {
    String readme = "Put this in `a.conf`:\n\n" + ProjectTexts.fenced("", text);

    assertThat(DocumentReader.of("tool", "README.md", readme).toString())
        .contains("a.conf")
        .doesNotContain("hunter2", "20240102");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"secret\": true, \"password\": null, \"token\": \"\"}",
        "tokens: 5\nsort_key: name\n",
        "password: ${PASSWORD}\n",
        "secret:\n  name: db\n",
        "url: http://db:5432/x\n",
        "tool secret:set <token> name\n",
        "if token == end:\n",
        "use token::Kind;\n"
      })
  void whatIsNoSecretStays(String text) {
    assertThat(samples("examples/a.conf", text).named("a.conf"))
        .extracting(Content::data)
        .containsExactly(text);
  }

  @Test
  void aColumnOfSecretsGetsDummies() {
    Samples samples =
        samples(
            "examples/a.csv", "name,password,age\r\n\"Lee, A\",hunter2,30\r\nBo,\"x,y\",31\r\n",
            "examples/a.tsv", "name\tapi_key\nBo\thunter2\n");

    assertThat(samples.named("a.csv"))
        .extracting(Content::data)
        .containsExactly("name,password,age\r\n\"Lee, A\",dummy,30\r\nBo,dummy,31\r\n");
    assertThat(samples.named("a.tsv"))
        .extracting(Content::data)
        .containsExactly("name\tapi_key\nBo\tdummy\n");
  }

  @Test
  void aSecretThatCannotBeReplacedKeepsItsFileOut() {
    ProjectTexts.write(project().resolve("examples/a.ini"), "password=hunter2".getBytes(UTF_16));
    ProjectTexts.write(project().resolve("examples/b.ini"), "user=me".getBytes(UTF_16));

    assertThat(samples().ending(".ini"))
        .extracting(Content::origin)
        .containsExactly("examples/b.ini");
  }
}
