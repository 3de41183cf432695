package dev.anc.probe.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuesserTest {
  private static JsonNode answer(String line, String body, Lesson... lessons) {
    Request request = ConversationTest.request(line, body);
    return new Guesser(Lessons.NONE.plus(request, List.of(lessons)))
        .answer(request)
        .tree()
        .orElseThrow();
  }

  private static String graphQl(String query, Lesson... lessons) {
    String body = "{\"variables\": {\"branch\": \"main\"}, \"query\": " + Json.quoted(query) + "}";
    return Json.compact(answer("POST /graphql", body, lessons).path("data")).replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource({
    "/v2/pots, /pots/0/name, ancmark",
    "/v2/pots.json, /results/1/name, example",
    "/v2/pots?name=raku, /data/0/name, raku",
    "/v2/policies/42, /policy/id, 42",
    "/api/0/pots/example/, /data/slug, example",
    "/status, /name, ancmark",
    "/oauth/device/code, /user_code, ABCD-1234",
    "/oauth/token, /token_type, Bearer",
    "/pots/1, /access_token, ''"
  })
  void thePathTellsWhatIsAskedFor(String path, String pointer, String value) {
    assertThat(answer("GET " + path, "").at(pointer).asText()).isEqualTo(value);
  }

  @Test
  void aLessonHoldsForEveryRecordOfItsRouteAndForNoOtherRoute() {
    Lessons learnt =
        Lessons.NONE.plus(
            ConversationTest.request("GET /pots/1", ""),
            List.of(new Lesson.Field("fired", FieldType.YES)));
    Guesser guesser = new Guesser(learnt);
    assertThat(guesser.answer(ConversationTest.request("GET /pots/77?x=1", "")).body().data())
        .contains("\"fired\":true");
    for (String other : List.of("GET /kilns/1", "PUT /pots/1", "GET /pots")) {
      assertThat(guesser.answer(ConversationTest.request(other, "")).body().data())
          .doesNotContain("fired");
    }
  }

  @Test
  void aLessonCanBeForOnePlace() {
    JsonNode record =
        answer(
            "GET /pots/1",
            "",
            new Lesson.Field("id", FieldType.TEXT),
            new Lesson.Field("owner", "id", FieldType.NUMBER),
            new Lesson.Field("data", FieldType.ABSENT));
    assertThat(record.path("id").isTextual()).isTrue();
    assertThat(record.at("/owner/id").isNumber()).isTrue();
    assertThat(record.has("data")).isFalse();
  }

  @Test
  void aStrictToolGetsOnlyWhatItAskedFor() {
    assertThat(
            Json.compact(
                answer(
                    "GET /pots/1",
                    "",
                    new Lesson.OnlyKnownFields(),
                    new Lesson.Word("glaze", "salt"))))
        .isEqualTo("{\"id\":1,\"name\":\"ancmark\",\"glaze\":\"salt\"}");
  }

  @Test
  void aLearntListOfTheEnvelopeHasAllRecords() {
    assertThat(answer("GET /pots", "", new Lesson.Field("hits", FieldType.RECORDS)).path("hits"))
        .hasSize(2);
  }

  @Test
  void theStyleOfOneRouteIsTheFirstTryForTheRest() {
    Lessons style =
        Lessons.NONE
            .plus(
                ConversationTest.request("GET /pots", ""),
                List.of(Lesson.Shape.BARE_LIST, new Lesson.Field("id", FieldType.TEXT)))
            .asAStyle();
    assertThat(new Guesser(style).answer(ConversationTest.request("GET /kilns", "")).body().data())
        .startsWith("[{\"id\":\"7301\"");
  }

  @Test
  void aGraphQlAnswerHasJustTheFieldsOfTheQuery() {
    assertThat(
            graphQl(
                """
            fragment P on Pot { title odd }
            query Q($n: Int = 3) { # a comment {
              mine: kiln(where: {name: "a)"}) @cached {
                pots(first: $n) { nodes { __typename ...P ... on Pot { isFired branch } } pageInfo { hasNextPage } }
                shelves { id }
              }
            }"""))
        .isEqualTo(
            "{'mine':{'pots':{'nodes':[{'__typename':'Pot','title':'ancmark','odd':null,'isFired':false,'branch':'main'}],'pageInfo':{'hasNextPage':false}},'shelves':[{'id':'ancmark'}]}}");
  }

  @Test
  void aCommandThatUndoesGetsTheOtherState() {
    assertThat(graphQl("{ pot { state isFired } }", new Lesson.OtherState()))
        .isEqualTo("{'pot':{'state':'CLOSED','isFired':true}}");
  }

  @Test
  void aFragmentThatHoldsItselfEnds() {
    assertThat(graphQl("{ ...F } fragment F on T { a { ...F ...F } }")).startsWith("{'a':{'a':");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POST /graphql | {\"query\": \"mutation { fire { id } }\"} | true",
        "POST /graphql | {\"query\": \"query { pot { id } }\"} | false",
        "POST /views | {\"query\": \"status = open\"} | true",
        "POST /oauth/token | '' | false",
        "POST /user/tokens | '' | true",
        "DELETE /session | '' | true"
      })
  void aQueryAndASignInAreNoWrites(String line, String body, boolean isAWrite) {
    assertThat(Exchange.isAWrite(ConversationTest.request(line, body))).isEqualTo(isAWrite);
  }

  @Test
  void theErrorOfAMutationIsNull() {
    assertThat(graphQl("mutation { fire { ok { id } error { message } } }"))
        .isEqualTo("{'fire':{'ok':{'id':'ancmark'},'error':null}}");
  }

  @Test
  void aLearntRecordStandsOnlyInThoseThatWereLearntBeforeIt() {
    JsonNode pot =
        answer(
            "GET /pots/1",
            "",
            new Lesson.Field("kiln", FieldType.RECORD),
            new Lesson.Field("door", FieldType.RECORD));
    assertThat(pot.at("/kiln/door/name").asText()).isEqualTo("ancmark");
    assertThat(pot.at("/door").has("kiln")).isFalse();
  }

  @Test
  void aNewRecordKeepsAnIdInTheFormOfAUuid() {
    Request create = ConversationTest.request("POST /pots", "{}");
    Lessons learnt = Lessons.NONE.plus(create, List.of(new Lesson.Field("id", FieldType.UUID)));
    Response made =
        Records.NONE.after(create).over(new Guesser(learnt).answer(create), Address.of(create));
    assertThat(made.tree().orElseThrow().path("id").asText())
        .isEqualTo("00000000-0000-4000-8000-000000007302");
  }
}
