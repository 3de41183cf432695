package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.service.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingsRecordedTest {
  @TempDir Path folder;

  private static String entry(String method, String target, String sent, int status, String body) {
    return "- request: {method: %s, uri: 'https://a.test%s', body: '%s'}\n  response: {status: {code: %s}, body: {string: '%s'}}\n"
        .formatted(method, target, sent.replace('\'', '"'), status, body.replace('\'', '"'));
  }

  private Served cassette(String... entries) {
    return Served.from(folder, "tests/a.yaml", "interactions:\n" + String.join("", entries));
  }

  private static String packed(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {"log": {"entries": [{"request": {"method": "GET", "url": "https://a.test/a"}, "response": {"status": 200,
          "headers": [{"name": "Content-Encoding", "value": "gzip"}],
          "content": {"mimeType": "application/json", "encoding": "base64", "text": "WzFd"}}}]}}
        """,
        """
        interactions:
        - request: {method: GET, uri: 'https://a.test/a', body: null}
          response:
            body: {string: !!binary PACKED}
            headers: {Content-Type: [application/json], Content-Encoding: [gzip], Content-Length: ['9']}
            status: {code: 200, message: OK}
        """,
        """
        http_interactions:
        - request: {method: get, uri: 'https://a.test/a', body: {encoding: UTF-8, string: ''}}
          response:
            status: {code: 200}
            headers: {Content-Type: [application/json]}
            body: {encoding: ASCII-8BIT, base64_string: WzFd}
        """,
        """
        version: 2
        interactions:
          - request: {method: GET, url: 'https://a.test/a'}
            response: {body: '[1]', headers: {Content-Type: [application/json]}, status: 200 OK, code: 200}
        """
      })
  void eachRecordersFormIsRead(String text) throws IOException {
    String name = text.startsWith("{") ? "a.har" : "a.yml";
    Served served =
        Served.from(folder, name, text.replace("PACKED", packed("[1]".getBytes(UTF_8))));

    Response response = served.ask("GET", "/a", "").orElseThrow();

    assertThat(response.body().data()).isEqualTo("[1]");
    assertThat(response.body().origin()).isEqualTo(name + " (entry 1)");
    assertThat(response.headers()).isEqualTo(Map.of("content-type", "application/json"));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "/v1/items, [1]",
        "/v1/items?limit=5&state=closed, [3]",
        "/v1/items/example, one",
        "/v1/items/404, one",
        "/v1/items/43, other",
        "/v1/items/search, none",
        "/v2/items, none",
        "/v1/example, none",
        "/v1/users/example, {'login':'ada'}",
        "/v1/teams/example/members, members",
        "/v1/gone, lost",
        "/v1/me, none"
      })
  void theClosestSuccessAnswers(String target, String body) {
    Served served =
        cassette(
            entry("GET", "/v1/items?state=open", "", 200, "[2]"),
            entry("GET", "/v1/items?state=closed", "", 200, "[3]"),
            entry("GET", "/v1/items", "", 200, "[1]"),
            entry("GET", "/v1/items/404", "", 404, "lost"),
            entry("GET", "/v1/items/42", "", 200, "one"),
            entry("GET", "/v1/items/43", "", 200, "other"),
            entry("GET", "/v1/users/ada", "", 200, "{'login': 'ada'}"),
            entry("GET", "/v1/teams/red/members", "", 200, "members"),
            entry("GET", "/v1/gone", "", 404, "lost"),
            entry("GET", "/v1/me", "", 401, "who"));

    assertThat(served.get(target)).isEqualTo(body);
  }

  @Test
  void callsOnOnePathAreToldApart() {
    Served served =
        cassette(
            entry("POST", "/q", "{'query': 'query Me { me { id } }'}", 200, "me"),
            entry("POST", "/q", "{'query': '{ item(id: 1) { id } }'}", 200, "item"),
            entry(
                "POST",
                "/q",
                "{'jsonrpc': '2.0', 'method': 'sum', 'id': 1}",
                200,
                "{'jsonrpc': '2.0', 'id': 1}"),
            entry("POST", "/q", "kind=tree&size=1", 200, "tree"),
            entry("POST", "/q", "kind=bush&size=1", 200, "bush"));

    assertThat(served.post("/q", "{'query': 'query Me { me { id name } }'}")).isEqualTo("me");
    assertThat(served.post("/q", "{'query': '{item(id: 7) {id}}'}")).isEqualTo("item");
    assertThat(served.post("/q", "{'query': 'query You { you { id } }'}")).isEqualTo("none");
    assertThat(served.post("/q", "{'jsonrpc': '2.0', 'method': 'sum', 'id': 9}"))
        .endsWith("'id':9}");
    assertThat(served.post("/q", "kind=bush&size=7")).isEqualTo("bush");
  }

  @Test
  void noCredentialIsServed() {
    Served served =
        Served.from(
            folder,
            "a.yaml",
            """
            interactions:
            - request:
                method: GET
                uri: https://a.test/a?api_key=SECRET-of-query
                headers: {Authorization: [Bearer SECRET-of-header]}
              response:
                status: {code: 200}
                headers:
                  Set-Cookie: [sid=SECRET-of-cookie; Domain=shop.a.test]
                  X-Auth-Token: [SECRET]
                  Link: ['<https://a.test/a?page=2>; rel="next"']
                  X-Echo: [SECRET-of-header]
                body:
                  string: >
                    {"a": "SECRET-of-query", "b": ["SECRET-of-cookie"], "access_token": "SECRET", "pin": 1234,
                    "token": {"id": 4, "value": "SECRET"}, "env": {"name": "DB_PASSWORD", "value": "SECRET"},
                    "api_keys": ["SECRET"], "host": "shop.a.test", "next": "b"}
            """);

    assertThat(served.ask("GET", "/a", "").orElseThrow().headers())
        .isEqualTo(Map.of("x-echo", "dummy"));
    assertThat(served.get("/a"))
        .doesNotContain("SECRET", "1234")
        .contains("'access_token':'dummy'", "'id':4", "'host':'shop.a.test'", "'next':null");
  }

  @Test
  void aBadEntryIsNotedAndTheRestIsUsed() throws IOException {
    String huge =
        "- request: {method: GET, uri: /b}\n  response: {code: 200, headers: {content-encoding: gzip}, body: !!binary %s}\n";
    Served served =
        cassette(
            "- request: {}\n",
            huge.formatted(packed(new byte[5 << 20])),
            entry("GET", "/a", "", 200, "a"));

    assertThat(served.get("/a")).isEqualTo("a");
    assertThat(served.service().notes())
        .containsExactly(
            "tests/a.yaml (entry 1) was passed over: it lacks the method, the URL or the status",
            "tests/a.yaml (entry 2) was passed over: its body is larger than the limit of 4 mebibytes");
  }

  @Test
  void aNamedFolderTakesThePlaceOfTheSearch() {
    Served served =
        Served.from(
            folder,
            ".anc.toml",
            "server.recordings = ['good']",
            "a.yaml",
            "interactions:\n" + entry("GET", "/a", "", 200, "bad"),
            "good/b.yaml",
            "interactions:\n" + entry("GET", "/a", "", 200, "good"));

    assertThat(served.get("/a")).isEqualTo("good");
  }
}
