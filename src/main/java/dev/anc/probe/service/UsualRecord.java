package dev.anc.probe.service;

import static dev.anc.probe.Backend.MadeUpRecord.NUMBER;
import static dev.anc.probe.Backend.MadeUpRecord.TEXT;
import static dev.anc.probe.Backend.MadeUpRecord.YEAR;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Set;
import java.util.TreeSet;

/** A record with the fields that most services have, in all the usual envelopes at once. */
final class UsualRecord {
  private static final Set<String> TEXTS =
      new TreeSet<>(
          Words.set(
              "name title description slug key username login label text content status state type"));
  private static final Set<String> LISTS =
      new TreeSet<>(Words.set("data items results records values entries"));

  private UsualRecord() {}

  /**
   * Only the first answer has a record in its lists, so that a client that pages comes to an end.
   */
  static String json(boolean inAList, boolean isFirst) {
    ObjectNode record = Json.object().put("id", NUMBER);
    TEXTS.forEach(field -> record.put(field, TEXT));
    record
        .put("email", "user@example.test")
        .put("url", "https://example.test/example")
        .put("created_at", YEAR + "-01-15T12:00:00Z")
        .put("updated_at", YEAR + "-01-15T12:00:00Z");
    ArrayNode list = record.arrayNode();
    if (isFirst) {
      list.add(record.deepCopy());
    }
    LISTS.forEach(field -> record.set(field, list));
    return Json.compact(
        inAList ? list : record.put("success", true).put("total", 1).put("count", 1));
  }
}
