package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last responder. It has an answer to everything, from what most services do. */
public record Guesser(Lessons lessons) {
  private static final List<String> OF_A_RECORD = List.of("data", "result");

  public Response answer(Request request) {
    Address address = Address.of(request);
    if (address.isARead() && request.headers().getOrDefault("user-agent", "").startsWith("git/")) {
      return GitRemote.answer(address);
    }
    List<Lesson> learnt = lessons.of(request);
    Optional<RemoteCall> remote = RemoteCall.of(request);
    if (remote.isPresent()) {
      return remote
          .get()
          .answer(
              rest(
                  address,
                  learnt,
                  remote.get().asksForAList() ? Lesson.Shape.BARE_LIST : Lesson.Shape.RECORD));
    }
    JsonNode body =
        GraphQl.of(request)
            .<JsonNode>map(query -> new GraphQlAnswer(query, address.origin(), learnt).tree())
            .orElseGet(() -> rest(address, learnt, usualShape(address)));
    boolean creates =
        request.method().equals("POST")
            && (address.namesACollection() || address.noun().equals("register"));
    return Response.json(
        Lessons.last(learnt, Lesson.Status.class)
            .map(Lesson.Status::code)
            .orElse(creates ? 201 : 200),
        body);
  }

  private Lesson.Shape usualShape(Address address) {
    return !address.isARead() || !address.namesACollection()
        ? Lesson.Shape.RECORD
        : lessons.bareLists() ? Lesson.Shape.BARE_LIST : Lesson.Shape.ENVELOPED_LIST;
  }

  private JsonNode rest(Address address, List<Lesson> learnt, Lesson.Shape usual) {
    List<MadeUpRecord> records = records(address, learnt);
    return switch (Lessons.last(learnt, Lesson.Shape.class).orElse(usual)) {
      case RECORD -> single(address, records.get(0));
      case ENVELOPED_LIST -> enveloped(address, records);
      case ENVELOPED_NAMES -> withNamesOnly(enveloped(address, records));
      case BARE_LIST ->
          Json.object().arrayNode().addAll(records.stream().map(MadeUpRecord::tree).toList());
    };
  }

  /** The one that it asks for by name or id, or else one with markers and one that calls name. */
  private List<MadeUpRecord> records(Address address, List<Lesson> learnt) {
    String number = Integer.toString(Markers.NUMBER);
    Optional<String> asked =
        address
            .id()
            .or(
                () ->
                    address.query().entrySet().stream()
                        .filter(each -> !each.getValue().isEmpty())
                        .filter(
                            each ->
                                MadeUpRecord.NAMES.contains(each.getKey())
                                    || each.getValue().startsWith(Markers.GIVEN_NAME)
                                    || each.getValue().startsWith(Markers.TEXT))
                        .map(Map.Entry::getValue)
                        .findFirst());
    Stream<List<String>> namesAndIds =
        asked.isEmpty()
            ? Stream.of(
                List.of(Markers.TEXT, number),
                List.of(Markers.GIVEN_NAME, Integer.toString(Markers.GIVEN_ID)))
            : Stream.of(
                Character.isDigit(asked.get().charAt(0))
                    ? List.of(Markers.TEXT, asked.get())
                    : List.of(asked.get(), number));
    return namesAndIds
        .map(
            each ->
                new MadeUpRecord(
                    address.origin(), each.get(0), each.get(1), lessons.textIds(), learnt))
        .toList();
  }

  private static ObjectNode single(Address address, MadeUpRecord record) {
    ObjectNode answer = record.tree();
    if (record.isFull()) {
      String noun = field(address);
      Stream.concat(OF_A_RECORD.stream(), Stream.of(singular(noun)))
          .filter(field -> !answer.has(field))
          .forEach(field -> answer.set(field, record.in(field)));
      answer.put("success", true).put("ok", true);
      SignIn.addTo(answer, address);
    }
    return withoutTheAbsent(answer, record);
  }

  private static ObjectNode enveloped(Address address, List<MadeUpRecord> records) {
    MadeUpRecord first = records.get(0);
    ObjectNode answer = Json.object();
    if (first.isFull()) {
      answer.put("success", true).put("ok", true).put("status", "success");
      Stream.of("total", "count", "total_count")
          .forEach(field -> answer.put(field, records.size()));
      answer.put("has_more", false).putNull("next");
    }
    first.learnt(answer, List.of());
    Stream<String> learntLists =
        answer
            .propertyStream()
            .filter(each -> each.getValue().path(0).isObject())
            .map(Map.Entry::getKey)
            .toList()
            .stream();
    Stream.of(
            first.isFull() ? MadeUpRecord.ENVELOPES.stream() : Stream.<String>empty(),
            Stream.of(field(address)))
        .flatMap(fields -> fields)
        .filter(field -> !answer.has(field))
        .forEach(field -> fill(answer, field, records));
    learntLists.forEach(field -> fill(answer, field, records));
    return withoutTheAbsent(answer, first);
  }

  private static ObjectNode withNamesOnly(ObjectNode answer) {
    for (ArrayNode list : Trees.lists(answer)) {
      List<JsonNode> names = list.valueStream().map(record -> record.path("name")).toList();
      list.removeAll().addAll(names);
    }
    return answer;
  }

  private static void fill(ObjectNode answer, String field, List<MadeUpRecord> records) {
    answer.putArray(field).addAll(records.stream().map(each -> each.in(field)).toList());
  }

  private static ObjectNode withoutTheAbsent(ObjectNode answer, MadeUpRecord record) {
    record.lessons().stream()
        .filter(Lesson.Field.class::isInstance)
        .map(Lesson.Field.class::cast)
        .filter(field -> field.parent().isEmpty())
        .collect(
            Collectors.toMap(Lesson.Field::name, Lesson.Field::type, (earlier, later) -> later))
        .forEach(
            (name, type) -> {
              if (type == FieldType.ABSENT) {
                answer.remove(name);
              }
            });
    return answer;
  }

  /** Many services name the envelope like the path. */
  private static String field(Address address) {
    return address.noun().isEmpty() ? "data" : address.noun().replace('-', '_');
  }

  private static String singular(String noun) {
    return noun.endsWith("ies")
        ? noun.substring(0, noun.length() - 3) + "y"
        : FieldType.isPlural(noun) ? noun.substring(0, noun.length() - 1) : noun;
  }
}
