package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The fields of a query, each with the variable of its name, the value that this suggests, or null.
 */
record GraphQlAnswer(GraphQl query, String origin, List<Lesson> lessons) {
  private static final Set<String> OF_A_CONNECTION =
      Words.set("nodes edges totalCount pageInfo items");

  ObjectNode tree() {
    ObjectNode answer = Json.object();
    fill(answer.putObject("data"), new GraphQl.Selected("data", "data", List.of(), query.fields()));
    return answer;
  }

  /** A field that several fragments select gets the fields of all. */
  private void fill(ObjectNode object, GraphQl.Selected parent) {
    for (GraphQl.Selected field : parent.fields()) {
      if (field.fields().isEmpty()) {
        object.set(field.key(), scalar(field, parent));
      } else if (Words.of(field.name()).contains("errors")) {
        object.putArray(field.key());
      } else if (Words.of(field.name()).contains("error")) {
        object.putNull(field.key());
      } else if (isAList(field)) {
        ArrayNode list =
            object.get(field.key()) instanceof ArrayNode old ? old : object.putArray(field.key());
        fill(list.get(0) instanceof ObjectNode first ? first : list.addObject(), field);
      } else {
        fill(
            object.get(field.key()) instanceof ObjectNode old ? old : object.putObject(field.key()),
            field);
      }
    }
  }

  private boolean isAList(GraphQl.Selected field) {
    return learnt(field)
        .map(type -> type == FieldType.RECORDS)
        .orElse(
            FieldType.isPlural(field.name())
                && field.fields().stream()
                    .noneMatch(inner -> OF_A_CONNECTION.contains(inner.name())));
  }

  private JsonNode scalar(GraphQl.Selected field, GraphQl.Selected parent) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    List<String> words = Words.of(field.name());
    if (field.name().equals("__typename")) {
      return nodes.textNode(
          parent.types().stream()
              .filter(type -> lessons.contains(new Lesson.Word(field.name(), type)))
              .findFirst()
              .or(() -> parent.types().stream().findFirst())
              .orElse(Markers.TEXT));
    }
    Optional<FieldType> learnt = learnt(field);
    boolean isOther = lessons.contains(new Lesson.OtherState());
    if (learnt.isEmpty() && (field.name().equals("state") || words.contains("permission"))) {
      return nodes.textNode(!field.name().equals("state") ? "ADMIN" : isOther ? "CLOSED" : "OPEN");
    }
    // A client may look for the record that it asked for. The plain name is left to the marker.
    JsonNode asked = query.variables().path(field.name());
    if (learnt.isEmpty()
        && (asked.isTextual() || asked.isNumber())
        && !field.name().equals("name")) {
      return asked;
    }
    FieldType type =
        learnt
            .or(
                () ->
                    Optional.of(FieldType.TEXT)
                        .filter(text -> field.name().equals("id") || words.contains("name")))
            .or(
                () ->
                    FieldType.suggestedBy(field.name())
                        .filter(each -> each != FieldType.RECORD && each != FieldType.RECORDS))
            .orElse(FieldType.NULL);
    if (isOther && type == FieldType.NO && !parent.name().equals("pageInfo")) {
      return nodes.booleanNode(true);
    }
    String text =
        words.contains("name") && words.contains("owner")
            ? Markers.TEXT + "/" + Markers.TEXT
            : Markers.TEXT;
    return type.value(text, field.name().equals("number") ? Markers.NUMBER : 1, origin);
  }

  private Optional<FieldType> learnt(GraphQl.Selected field) {
    return lessons.stream()
        .filter(Lesson.Field.class::isInstance)
        .map(Lesson.Field.class::cast)
        .filter(lesson -> lesson.name().equals(field.key()))
        .map(Lesson.Field::type)
        .reduce((earlier, later) -> later);
  }
}
