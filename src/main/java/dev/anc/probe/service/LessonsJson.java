package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import dev.anc.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What has been learnt of a tool's answers, as JSON and back. */
public final class LessonsJson {
  private LessonsJson() {}

  public static ObjectNode write(Lessons lessons) {
    ObjectNode json =
        Json.object().put("bare_lists", lessons.bareLists()).put("text_ids", lessons.textIds());
    new TreeMap<>(lessons.byRoute())
        .forEach(
            (route, some) ->
                some.stream()
                    .map(LessonsJson::write)
                    .forEach(json.withObjectProperty("routes").putArray(route)::add));
    return json;
  }

  private static ObjectNode write(Lesson lesson) {
    ObjectNode json = Json.object();
    if (lesson instanceof Lesson.Field field) {
      return json.put("parent", field.parent())
          .put("name", field.name())
          .put("type", Spelling.kebab(field.type()));
    }
    if (lesson instanceof Lesson.Extra extra) {
      return json.put("name", extra.name()).put("extra", Spelling.kebab(extra.type()));
    }
    if (lesson instanceof Lesson.Word word) {
      return json.put("name", word.name()).put("word", word.word());
    }
    if (lesson instanceof Lesson.Status status) {
      return json.put("status", status.code());
    }
    return lesson instanceof Lesson.Shape shape
        ? json.put("shape", Spelling.kebab(shape))
        : json.put(lesson instanceof Lesson.OtherState ? "other_state" : "only_known_fields", true);
  }

  /** What is no lesson is passed over. */
  public static Lessons read(JsonNode json) {
    Map<String, List<Lesson>> byRoute = new HashMap<>();
    json.path("routes")
        .properties()
        .forEach(
            route ->
                byRoute.put(
                    route.getKey(),
                    route
                        .getValue()
                        .valueStream()
                        .flatMap(each -> lesson(each).stream())
                        .toList()));
    return new Lessons(
        json.path("bare_lists").asBoolean(), json.path("text_ids").asBoolean(), byRoute);
  }

  private static Optional<Lesson> lesson(JsonNode json) {
    String name = json.path("name").asText();
    int status = json.path("status").asInt();
    return Stream.<Optional<? extends Lesson>>of(
            Spelling.constant(FieldType.class, json.path("type").asText())
                .map(type -> new Lesson.Field(json.path("parent").asText(), name, type)),
            Spelling.constant(FieldType.class, json.path("extra").asText())
                .map(type -> new Lesson.Extra(name, type)),
            Optional.ofNullable(json.path("word").textValue())
                .map(word -> new Lesson.Word(name, word)),
            Optional.of(new Lesson.Status(status)).filter(any -> status >= 200 && status < 600),
            Spelling.constant(Lesson.Shape.class, json.path("shape").asText()),
            Optional.of(new Lesson.OtherState()).filter(any -> json.has("other_state")),
            Optional.of(new Lesson.OnlyKnownFields()).filter(any -> json.has("only_known_fields")))
        .<Lesson>flatMap(Optional::stream)
        .findFirst();
  }
}
