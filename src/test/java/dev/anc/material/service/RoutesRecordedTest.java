package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.anc.ProjectTexts;
import dev.anc.probe.Request;
import dev.anc.probe.service.Response;
import dev.anc.target.ConfigReader;
import dev.anc.text.Content;
import dev.anc.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesRecordedTest {
  @TempDir Path folder;

  private Routes routes(String config) {
    ProjectTexts.write(folder, "p/.anc.toml", config);
    return new Routes(ConfigReader.read(folder.resolve("p/.anc.toml"), List.of()));
  }

  private static Optional<Response> ask(Routes routes, String method, String target) {
    return routes.answer(new Request(method, target, Map.of(), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "/items/{id}, /items/7?a=b, true",
    "/items/*, //items/a%2Fb/, true",
    "/items/*, /items/7/tags, false",
    "/items/*, /items/, false",
    "/items/{id}.json, /items/a.b.json, true",
    "/items/{id}.json, /items/7.jsonl, false",
    "/a b, /a%20b, true",
    "/100%, /100%, true",
    "/items?state=a b, /items?page=1&state=a+b, true",
    "/items?state=open, /items?state=opened, false",
    "/items?state=*, /items?state=x, true",
    "/items?state=*, /items, false"
  })
  void aPathMatchesBySegmentsAndQuery(String path, String target, boolean matches) {
    assertThat(ask(routes("[[route]]\npath = '" + path + "'"), "PUT", target).isPresent())
        .isEqualTo(matches);
  }

  @Test
  void theFirstThatMatchesWins() {
    Routes routes =
        routes(
            """
            [[route]]
            method = "post"
            path = "/*"
            status = 201
            headers = { X-A = "b", Content-Length = "99" }
            body = '{"id": 1}'
            [[route]]
            path = "/items"
            body = "plain"
            """);

    assertThat(ask(routes, "POST", "/items"))
        .contains(
            new Response(
                201,
                Map.of("x-a", "b", "content-type", "application/json"),
                Content.of("{\"id\": 1}").from(".anc.toml:1")));
    assertThat(ask(routes, "GET", "/items").orElseThrow().headers())
        .containsEntry("content-type", "text/plain; charset=utf-8");
  }

  @Test
  void jsonIsServedCleanAndOtherFilesAsTheyAre() throws IOException {
    byte[] picture = {(byte) 0x89, 'P', '\r', '\n', 0};
    Files.write(Files.createDirectory(folder.resolve("p")).resolve("a.png"), picture);
    Files.writeString(folder.resolve("p/a.json"), "[\"é\"]\r\n", UTF_16);
    Routes routes =
        routes("route = [{path='/j', body_file='a.json'}, {path='/p', body_file='a.png'}]");

    assertThat(ask(routes, "GET", "/j").orElseThrow().body())
        .isEqualTo(Content.of("[\"é\"]\n").from("a.json"));
    assertThat(ask(routes, "GET", "/p").orElseThrow().body().bytes()).isEqualTo(picture);
  }

  @ParameterizedTest
  @CsvSource({
    "../outside.json, outside the project",
    "out.json, outside the project",
    ".env, may hold secrets",
    "env.json, may hold secrets",
    ".git/config, may hold secrets",
    "home/.aws/credentials, may hold secrets",
    "account.json, a private key",
    "home, not a regular file"
  })
  void noSecretFileIsServed(String path, String cause) throws IOException {
    ProjectTexts.write(
        folder,
        "outside.json",
        "{}",
        "p/.env",
        "A=b",
        "p/.git/config",
        "",
        "p/home/.aws/credentials",
        "",
        "p/account.json",
        "\"-----BEGIN " + "PRIVATE KEY-----\"");
    Files.createSymbolicLink(folder.resolve("p/out.json"), folder.resolve("outside.json"));
    Files.createSymbolicLink(folder.resolve("p/env.json"), folder.resolve("p/.env"));

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> routes("[[route]]\npath = '/'\nbody_file = '" + path + "'"))
        .withMessageContainingAll(".anc.toml:3: ", path, cause);
  }
}
