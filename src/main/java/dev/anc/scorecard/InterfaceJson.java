package dev.anc.scorecard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A tool's interface as JSON, and back. Empty lists and false values are left out. */
@Internal
public final class InterfaceJson {
  private InterfaceJson() {}

  /** Only the {@code whole} form, which format 1.2 has, holds recipes and marks optional fields. */
  public static ObjectNode write(ToolInterface recorded, boolean whole) {
    ObjectNode json = Json.object();
    recorded.commands().stream()
        .map(entry -> write(entry, whole))
        .forEach(json.putArray("commands")::add);
    return json;
  }

  private static ObjectNode write(ToolInterface.Entry entry, boolean whole) {
    ObjectNode json =
        Json.object().put("command", entry.command()).put("help_read", entry.helpRead());
    texts(json, "aliases", entry.aliases());
    for (ToolInterface.Option option : entry.options()) {
      ObjectNode each = json.withArrayProperty("options").addObject();
      texts(each, "names", option.names());
      flag(each, "needs_value", option.needsValue());
      flag(each, "required", option.required());
      texts(each, "choices", option.choices());
    }
    for (ToolInterface.Operand operand : entry.operands()) {
      ObjectNode each = json.withArrayProperty("operands").addObject().put("name", operand.name());
      flag(each, "required", operand.required());
      texts(each, "choices", operand.choices());
    }
    texts(json, "hidden", entry.hidden());
    entry
        .exitCodes()
        .forEach((kind, code) -> json.withObjectProperty("exit_codes").put(kind, code));
    entry
        .json()
        .forEach(
            (path, types) ->
                json.withObjectProperty("json")
                    .put(
                        path,
                        types.stream()
                            .filter(type -> whole || !type.equals(ToolInterface.ABSENT))
                            .collect(Collectors.joining("|"))));
    texts(json, "call", entry.call());
    return whole && entry.recipe() != null ? json.set("recipe", entry.recipe()) : json;
  }

  private static void texts(ObjectNode json, String field, List<String> texts) {
    texts.forEach(text -> json.withArrayProperty(field).add(text));
  }

  private static void flag(ObjectNode json, String field, boolean value) {
    if (value) {
      json.put(field, true);
    }
  }

  static @Nullable ToolInterface read(JsonNode json) {
    return json.isObject()
        ? new ToolInterface(json.path("commands").valueStream().map(InterfaceJson::entry).toList())
        : null;
  }

  private static ToolInterface.Entry entry(JsonNode json) {
    Map<String, Integer> codes = new TreeMap<>();
    json.path("exit_codes")
        .properties()
        .forEach(each -> codes.put(each.getKey(), each.getValue().asInt()));
    Map<String, Set<String>> shape = new TreeMap<>();
    json.path("json")
        .properties()
        .forEach(
            each ->
                shape.put(
                    each.getKey(),
                    new TreeSet<>(List.of(each.getValue().asText().split("\\|", -1)))));
    return new ToolInterface.Entry(
        json.path("command").asText(),
        texts(json.path("aliases")),
        json.path("help_read").asBoolean(),
        json.path("options")
            .valueStream()
            .filter(each -> !each.path("names").isEmpty())
            .map(
                each ->
                    new ToolInterface.Option(
                        texts(each.path("names")),
                        each.path("needs_value").asBoolean(),
                        each.path("required").asBoolean(),
                        texts(each.path("choices"))))
            .toList(),
        json.path("operands")
            .valueStream()
            .map(
                each ->
                    new ToolInterface.Operand(
                        each.path("name").asText(),
                        each.path("required").asBoolean(),
                        texts(each.path("choices"))))
            .toList(),
        texts(json.path("hidden")),
        codes,
        shape,
        texts(json.path("call")),
        json.get("recipe"));
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
