package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A record with the fields that most services have, and those that a tool was seen to want.
 *
 * @param name what it is called; its other texts are the marker
 */
record MadeUpRecord(String origin, String name, String id, boolean textIds, List<Lesson> lessons) {
  static final List<String> ENVELOPES =
      List.of("data", "result", "results", "items", "records", "values", "entries", "value");
  private static final int MAX_DEPTH = 3;

  static final List<String> NAMES =
      List.of(
          "name",
          "slug",
          "key",
          "title",
          "username",
          "login",
          "label",
          "display_name",
          "displayName",
          "full_name",
          "domain");
  private static final List<Lesson.Field> OTHERS =
      Stream.of(
              "description",
              "summary",
              "text",
              "content",
              "body",
              "value",
              "type",
              "path",
              "number",
              "email",
              "url",
              "html_url",
              "web_url",
              "upload_url",
              "download_url",
              "published_at",
              "created_at",
              "updated_at",
              "createdAt",
              "updatedAt")
          .map(field -> new Lesson.Field(field, FieldType.suggestedBy(field).orElseThrow()))
          .toList();
  private static final List<String> PEOPLE = List.of("user", "owner", "author");

  ObjectNode tree() {
    return tree(List.of());
  }

  /** As it stands in this field of an answer. */
  ObjectNode in(String field) {
    return tree(List.of(field));
  }

  private ObjectNode tree(List<String> above) {
    ObjectNode record = Json.object();
    set(record, "id", textIds ? FieldType.TEXT : FieldType.NUMBER, above);
    set(record, "name", FieldType.TEXT, above);
    if (isFull()) {
      NAMES.forEach(field -> set(record, field, FieldType.TEXT, above));
      OTHERS.forEach(field -> set(record, field.name(), field.type(), above));
      record.put("uuid", Markers.uuid(Markers.NUMBER));
      String state = lessons.contains(new Lesson.OtherState()) ? "closed" : "active";
      record.put("status", state).put("state", state);
      if (above.size() < 2 && Collections.disjoint(above, PEOPLE)) {
        PEOPLE.forEach(field -> set(record, field, FieldType.RECORD, above));
      }
    }
    return learnt(record, above);
  }

  boolean isFull() {
    return !lessons.contains(new Lesson.OnlyKnownFields());
  }

  /** Changes the object as the lessons say. */
  ObjectNode learnt(ObjectNode record, List<String> above) {
    String parent = above.isEmpty() ? "" : above.get(above.size() - 1);
    for (Lesson lesson : lessons) {
      if (lesson instanceof Lesson.Word word) {
        record.put(word.name(), word.word());
      } else if (lesson instanceof Lesson.Field field
          && (field.parent().isEmpty()
              ? !wouldSwell(field, above)
              : field.parent().equals(parent))) {
        set(record, field.name(), field.type(), above);
      } else if (lesson instanceof Lesson.Extra extra
          && !record.has(extra.name())
          && !ENVELOPES.contains(extra.name())) {
        add(record, extra, above);
      }
    }
    return record;
  }

  /**
   * With every learnt record in every other, an answer would grow to megabytes. One that was wanted
   * before another was there is no part of that, or of the people in that.
   */
  private boolean wouldSwell(Lesson.Field field, List<String> above) {
    return field.type().holdsRecords()
        && ((above.size() > 1 && !Collections.disjoint(above, PEOPLE))
            || lessons.stream()
                .dropWhile(
                    each ->
                        !(each instanceof Lesson.Field first && first.name().equals(field.name())))
                .anyMatch(
                    each ->
                        each instanceof Lesson.Field later
                            && above.contains(later.name())
                            && !ENVELOPES.contains(later.name())));
  }

  /** There may be many, so the records in them have only the plain ones, and empty lists. */
  private void add(ObjectNode record, Lesson.Extra extra, List<String> above) {
    boolean isInAnother =
        above.size() > 1
            || !Collections.disjoint(above, PEOPLE)
            || lessons.stream()
                .anyMatch(
                    each -> each instanceof Lesson.Extra other && above.contains(other.name()));
    if (isInAnother) {
      record.set(extra.name(), plain(extra.name(), extra.type()));
    } else {
      set(record, extra.name(), extra.type(), above);
      if (record.get(extra.name()) instanceof ArrayNode list && !name.equals(Markers.GIVEN_NAME)) {
        list.add(Trees.put(list.get(0).deepCopy(), Map.of("id", "1", "name", Markers.GIVEN_NAME)));
      }
    }
  }

  private void set(ObjectNode record, String field, FieldType type, List<String> above) {
    boolean holdsRecords = type.holdsRecords();
    if (type == FieldType.ABSENT
        || (holdsRecords && (above.size() == MAX_DEPTH || above.contains(field)))) {
      record.remove(field);
    } else if (holdsRecords) {
      ObjectNode inner = part(field).tree(Stream.concat(above.stream(), Stream.of(field)).toList());
      record.set(field, type == FieldType.RECORD ? inner : record.arrayNode().add(inner));
    } else {
      record.set(field, plain(field, type));
    }
  }

  /** A person in a record is another record, and keeps its fields when that one is changed. */
  private MadeUpRecord part(String field) {
    return PEOPLE.contains(field)
        ? new MadeUpRecord(
            origin, Markers.TEXT, Integer.toString(Markers.NUMBER * 10), textIds, lessons)
        : this;
  }

  private JsonNode plain(String field, FieldType type) {
    boolean isNumeric = id.length() < 10 && id.chars().allMatch(c -> c >= '0' && c <= '9');
    if (field.equals("id") || field.equals("number")) {
      return type.value(id, isNumeric ? Integer.parseInt(id) : Markers.NUMBER, origin);
    }
    return type.value(NAMES.contains(field) ? name : Markers.TEXT, 1, origin);
  }
}
