package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Internal;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The paths and types of JSON values, with none of their data. */
@Internal
public final class JsonShape {
  private static final int MAX_PATHS = 200;
  private static final int MAX_DEPTH = 6;
  private static final int MAX_ITEMS = 50;

  /** Any other key is data, such as an id or a path in a map. */
  private static final Pattern FIELD =
      Pattern.compile("[$@_]?[A-Za-z][A-Za-z_ -]{0,60}\\d{0,3}(?:[_-]?[A-Za-z]{2,20})?");

  private final Map<String, Set<String>> types = new TreeMap<>();
  private final Set<String> data;

  private JsonShape(Set<String> data) {
    this.data = data;
  }

  /** {@code data} are words that the tool was given, which are no field names. */
  public static Map<String, Set<String>> of(List<JsonNode> values, Set<String> data) {
    JsonShape shape = new JsonShape(data);
    values.stream().limit(MAX_ITEMS).forEach(value -> shape.add("$", value, 0));
    return shape.types;
  }

  private void add(String path, JsonNode value, int depth) {
    if (depth > MAX_DEPTH || (types.size() == MAX_PATHS && !types.containsKey(path))) {
      return;
    }
    types.computeIfAbsent(path, key -> new TreeSet<>()).add(Spelling.kebab(value.getNodeType()));
    if (value.isArray()) {
      value.valueStream().limit(MAX_ITEMS).forEach(item -> add(path + "[]", item, depth + 1));
    }
    value
        .properties()
        .forEach(
            field ->
                add(
                    path
                        + "."
                        + (FIELD.matcher(field.getKey()).matches() && !data.contains(field.getKey())
                            ? field.getKey()
                            : "*"),
                    field.getValue(),
                    depth + 1));
  }
}
