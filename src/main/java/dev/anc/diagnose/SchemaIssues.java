package dev.anc.diagnose;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.Lesson;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Zod, which most TypeScript clients check their answers with, says of one that does not fit.
 * It lists each issue with the path to its field, as JSON or as two lines of text.
 */
final class SchemaIssues {
  private static final String PLACE = "→ at ";
  private static final Map<String, FieldType> TYPES =
      Map.of(
          "string",
          FieldType.TEXT,
          "number",
          FieldType.NUMBER,
          "boolean",
          FieldType.NO,
          "array",
          FieldType.RECORDS,
          "object",
          FieldType.RECORD,
          "record",
          FieldType.RECORD,
          "datetime",
          FieldType.TIME,
          "url",
          FieldType.URL,
          "email",
          FieldType.EMAIL,
          "uuid",
          FieldType.UUID);

  /** {@code wanted} names a type, or with {@code isAValue} is the very word. */
  private record Issue(List<String> path, String wanted, boolean isAValue) {}

  private SchemaIssues() {}

  static Stream<Lesson> in(List<String> lines) {
    return Stream.concat(asJson(String.join(" ", lines)), asText(lines))
        .flatMap(issue -> lesson(issue).stream());
  }

  /** The text may be cut in the middle of the list, so each issue is read by itself. */
  private static Stream<Issue> asJson(String text) {
    return Stream.of(text.split("\\{", -1))
        .filter(part -> part.contains("\"path\":") && part.contains("}"))
        .flatMap(part -> Json.parse("{" + Parts.before(part, "}") + "}").stream())
        .map(SchemaIssues::issue);
  }

  private static Issue issue(JsonNode json) {
    List<String> path = json.path("path").valueStream().map(JsonNode::asText).toList();
    return Stream.of("values", "options")
        .map(field -> json.path(field).path(0))
        .filter(JsonNode::isTextual)
        .findFirst()
        .map(first -> new Issue(path, first.asText(), true))
        .orElseGet(
            () ->
                new Issue(
                    path,
                    json.path("expected")
                        .asText(json.path("format").asText(json.path("validation").asText())),
                    false));
  }

  private static Stream<Issue> asText(List<String> lines) {
    List<Issue> issues = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String said = Parts.afterLast(lines.get(i - 1), "expected ");
      if (lines.get(i).startsWith(PLACE)) {
        List<String> path = Names.in(lines.get(i).substring(PLACE.length()).replace('.', ' '));
        issues.add(
            new Issue(
                path, Names.first(Parts.withoutPrefix(said, "one of ")), said.contains("\"")));
      }
    }
    return issues.stream();
  }

  private static Optional<Lesson> lesson(Issue issue) {
    List<String> names = issue.path().stream().filter(part -> !Parts.isDigits(part)).toList();
    Optional<FieldType> type = Optional.ofNullable(TYPES.get(issue.wanted()));
    if (names.isEmpty()) {
      return type.filter(any -> issue.path().isEmpty())
          .map(whole -> whole == FieldType.RECORDS ? Lesson.Shape.BARE_LIST : Lesson.Shape.RECORD);
    }
    String name = names.get(names.size() - 1);
    String parent = names.size() > 1 ? names.get(names.size() - 2) : "";
    if (issue.isAValue()) {
      return Optional.of(new Lesson.Word(name, issue.wanted()));
    }
    boolean isOfAnItem = Parts.isDigits(issue.path().get(issue.path().size() - 1));
    return type.map(
        wanted ->
            new Lesson.Field(
                parent,
                name,
                !isOfAnItem
                    ? wanted
                    : wanted == FieldType.TEXT ? FieldType.TEXTS : FieldType.RECORDS));
  }
}
