package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a field of a made-up answer holds. */
public enum FieldType {
  TEXT,
  NUMBER,
  YES,
  NO,
  TIME,
  URL,
  EMAIL,
  UUID,
  RECORD,
  RECORDS,
  TEXTS,
  NULL,
  /** The field is left out. */
  ABSENT;

  private static final int UUID_LENGTH = 36;

  private static final Map<FieldType, Set<String>> BY_LAST_WORD =
      Map.of(
          TEXT,
          Words.set(
              "name title description slug key login username label text content body summary message path ref sha oid hash branch color code version value type kind headline identifier address alias status"),
          NUMBER,
          Words.set(
              "count total size number position port ttl additions deletions limit page pages index priority amount price timestamp duration seconds length width height score bytes"),
          TIME,
          Words.set("at on date time created updated modified"),
          URL,
          Words.set("url uri href link"),
          EMAIL,
          Words.set("email mail"),
          UUID,
          Words.set("uuid guid"),
          YES,
          Words.set("enabled success ok active verified valid"),
          NO,
          Words.set("private archived deleted disabled draft locked closed"),
          RECORD,
          Words.set(
              "user owner author creator account profile meta metadata info config settings attributes data result"));

  /** What a field of this name mostly holds, if its name tells. */
  public static Optional<FieldType> suggestedBy(String field) {
    List<String> words = Words.of(field);
    if (words.isEmpty()) {
      return Optional.empty();
    }
    String last = words.get(words.size() - 1);
    if (words.contains("can") || last.equals("enabled")) {
      return Optional.of(YES);
    }
    if (words.size() > 1 && (words.get(0).equals("is") || words.contains("has"))) {
      return Optional.of(NO);
    }
    return Stream.of(values())
        .filter(type -> BY_LAST_WORD.getOrDefault(type, Set.of()).contains(last))
        .findFirst()
        .or(() -> Optional.of(RECORDS).filter(list -> isPlural(last)));
  }

  boolean holdsRecords() {
    return this == RECORD || this == RECORDS;
  }

  public static boolean isPlural(String word) {
    return word.length() > 2 && word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us");
  }

  /** The value of a type that holds no record, with this text and number in it. */
  JsonNode value(String text, int number, String origin) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return switch (this) {
      case TEXT -> nodes.textNode(text);
      case NUMBER -> nodes.numberNode(number);
      case YES, NO -> nodes.booleanNode(this == YES);
      case TIME -> nodes.textNode(Markers.TIME);
      case URL -> nodes.textNode(origin + "/" + text + "/" + text);
      case EMAIL -> nodes.textNode(text + "@example.test");
      case UUID -> nodes.textNode(text.length() == UUID_LENGTH ? text : Markers.uuid(number));
      case RECORD -> nodes.objectNode();
      case RECORDS -> nodes.arrayNode();
      case TEXTS -> nodes.arrayNode().add(text).add(Markers.GIVEN_NAME);
      case NULL, ABSENT -> nodes.nullNode();
    };
  }
}
