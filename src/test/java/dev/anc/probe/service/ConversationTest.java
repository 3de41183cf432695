package dev.anc.probe.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversationTest {
  private static Conversation talk(KnownAnswers known, Mischief mischief, Records records) {
    return new Conversation(Backend.Service.USUAL.with(mischief), known, records);
  }

  private static Conversation talk(Mischief mischief) {
    return talk(KnownAnswers.NONE, mischief, Records.NONE);
  }

  static Request request(String line, String body) {
    String[] words = line.split(" ", 2);
    return new Request(words[0], words[1], Map.of("host", "api.test"), body);
  }

  private static Response send(Conversation talk, String line, String body) {
    return (Response) talk.reply(request(line, body));
  }

  private static JsonNode get(Conversation talk, String path) {
    return send(talk, "GET " + path, "").tree().orElseThrow();
  }

  private static Stream<String> names(JsonNode list) {
    return list.valueStream().map(each -> each.path("name").asText());
  }

  private static Responder on(String path, String json) {
    return request ->
        Optional.of(Response.json(200, Json.parse(json).orElseThrow()))
            .filter(answer -> request.target().startsWith(path));
  }

  @Test
  void theFirstResponderWithAnAnswerGivesIt() {
    Conversation talk =
        talk(
            new KnownAnswers(on("/abc", "\"route\""), on("/ab", "\"tape\""), on("/a", "\"spec\"")),
            Mischief.NONE,
            Records.NONE);
    Stream.of("/abc", "/ab", "/a", "/z").forEach(path -> get(talk, path));
    assertThat(talk.exchanges())
        .extracting(Exchange::source)
        .containsExactly(
            Exchange.Source.ROUTE,
            Exchange.Source.RECORDING,
            Exchange.Source.OPENAPI,
            Exchange.Source.GUESS);
    assertThat(talk.exchanges())
        .extracting(Exchange::values)
        .containsExactly(List.of("route"), List.of("tape"), List.of("spec"), List.of());
  }

  @Test
  void whatIsCreatedCanBeListedReadChangedAndDeleted() {
    Conversation talk = talk(Mischief.NONE);
    Response created = send(talk, "POST /pots", "{\"pot\": {\"name\": \"raku\"}}");
    String path = "/pots/" + created.tree().orElseThrow().path("id");
    assertThat(created.status()).isEqualTo(201);
    assertThat(names(get(talk, "/pots").path("pots")))
        .containsExactly("ancmark", "example", "raku");
    assertThat(get(talk, path).at("/data/name").asText()).isEqualTo("raku");
    assertThat(get(talk, path).at("/owner/name").asText()).isEqualTo("ancmark");

    send(talk, "PATCH " + path, "name=salt+glaze");
    assertThat(get(talk, path).path("name").asText()).isEqualTo("salt glaze");
    assertThat(names(get(talk, "/pots").path("items")))
        .contains("salt glaze")
        .doesNotContain("raku");

    send(talk, "DELETE " + path, "");
    send(talk, "DELETE /pots/example", "");
    assertThat(send(talk, "GET " + path, "").status()).isEqualTo(404);
    assertThat(names(get(talk, "/pots").path("data"))).containsExactly("ancmark");
    assertThat(names(get(talk, "/kilns").path("data"))).containsExactly("ancmark", "example");
  }

  @Test
  void aWriteShowsInAKnownAnswerAndKeepsItsTypes() {
    KnownAnswers known =
        new KnownAnswers(
            Responder.NONE,
            Responder.NONE,
            on("/pots", "[{\"id\": \"a\", \"name\": \"old\", \"size\": 3}]"));
    Conversation talk = talk(known, Mischief.NONE, Records.NONE);
    send(talk, "POST /pots", "{\"name\": \"new\", \"size\": \"large\", \"other\": 1}");
    assertThat(Json.compact(get(talk, "/pots").get(1)))
        .isEqualTo("{\"id\":\"7302\",\"name\":\"new\",\"size\":3}");
  }

  @Test
  void eachCopyOfTheRecordsGoesItsOwnWay() {
    Conversation first = talk(Mischief.NONE);
    send(first, "POST /pots", "{\"name\": \"raku\"}");
    Conversation one = talk(KnownAnswers.NONE, Mischief.NONE, first.records());
    Conversation other = talk(KnownAnswers.NONE, Mischief.NONE, first.records());
    send(one, "DELETE /pots/7302", "");
    assertThat(names(get(one, "/pots").path("data"))).doesNotContain("raku");
    assertThat(names(get(other, "/pots").path("data"))).contains("raku");
  }

  @Test
  void aLaterPageIsEmptyAndAnotherFilterIsNot() {
    Conversation talk = talk(Mischief.NONE);
    assertThat(get(talk, "/pots?page=1").path("data")).hasSize(2);
    assertThat(get(talk, "/pots?page=1&colour=red").path("data")).hasSize(2);
    assertThat(get(talk, "/pots?page=2").path("data")).isEmpty();
  }

  @Test
  void aNextPageIsAnnouncedOnce() {
    Conversation talk = talk(Mischief.NEXT_PAGE_AFTER_A_FULL_ONE);
    Response first = send(talk, "GET /pots?per_page=30", "");
    assertThat(first.headers().get("link"))
        .startsWith("<https://api.test/pots?page=2>; rel=\"next\"");
    assertThat(first.tree().orElseThrow().path("data")).hasSize(30);
    assertThat(first.tree().orElseThrow().path("has_more").asBoolean()).isTrue();
    assertThat(send(talk, "GET /pots?page=2", "").headers()).doesNotContainKey("link");
    assertThat(talk.exchanges()).extracting(Exchange::isMischief).containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"BAD_GATEWAY, 502", "GATEWAY_TIMEOUT, 504", "DROP, 0"})
  void aWriteIsStoredBeforeItFails(Mischief mischief, int status) {
    Conversation talk = talk(mischief);
    send(talk, "POST /oauth/token", "");
    send(talk, "POST /graphql", "{\"query\": \"{ pots { id } }\"}");
    talk.reply(request("POST /pots", "{\"name\": \"raku\"}"));
    assertThat(names(get(talk, "/pots").path("data"))).contains("raku");
    assertThat(talk.exchanges())
        .extracting(Exchange::status)
        .containsExactly(200, 200, status, 200);
  }

  @Test
  void onlyTheFirstRequestIsTooMany() {
    Conversation talk = talk(Mischief.TOO_MANY_REQUESTS);
    assertThat(send(talk, "GET /pots", "").headers()).containsEntry("retry-after", "30");
    assertThat(send(talk, "GET /pots", "").status()).isEqualTo(200);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "/",
            "/pots",
            "/1",
            "/example",
            ".json",
            "?",
            "&",
            "=",
            "name",
            "page",
            "limit=999999",
            "%",
            "%2F",
            "é",
            "{",
            "}",
            "[",
            "]",
            "\"",
            ":",
            ",",
            "{\"a\":{}}",
            "{\"query\":\"",
            "\"}",
            "query",
            "mutation",
            " ",
            "...",
            "on",
            "fragment F on T",
            "...F",
            "(",
            ")",
            "#",
            "pageInfo",
            "nodes")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 400)
  void anyRequestGetsTheSameJsonEachTime(
      @ForAll("texts") String target,
      @ForAll("texts") String body,
      @ForAll boolean isAQuery,
      @ForAll Mischief mischief) {
    String sent = isAQuery ? "{\"query\": " + Json.quoted("{" + body) + "}" : body;
    List<List<Reply>> twice =
        Stream.of(talk(mischief), talk(mischief))
            .map(
                talk ->
                    Stream.of("POST", "GET", "PUT", "DELETE", "GET")
                        .map(method -> talk.reply(request(method + " " + target, sent)))
                        .toList())
            .toList();
    assertThat(twice.get(0))
        .isEqualTo(twice.get(1))
        .allMatch(reply -> !(reply instanceof Response response) || response.tree().isPresent());
  }

  @Test
  void aLaterPageOfATrueAnswerIsEmptyToo() {
    Conversation talk =
        talk(
            new KnownAnswers(on("/none", "1"), on("/a", "[1]"), on("/b", "{\"ids\": [1]}")),
            Mischief.NONE,
            Records.NONE);

    assertThat(get(talk, "/a")).hasSize(1);
    assertThat(get(talk, "/a?page=2")).isEmpty();
    assertThat(get(talk, "/b").path("ids")).hasSize(1);
    assertThat(get(talk, "/b?startAt=50").path("ids")).isEmpty();
  }
}
