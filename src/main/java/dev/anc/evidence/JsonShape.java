package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Internal;
import dev.anc.text.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The paths and types of JSON values, with none of their data. */
@Internal
public final class JsonShape {
  /** Among the types of a field, it marks one that some of the objects lack. */
  public static final String ABSENT = "absent";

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

  /**
   * The values may be of several runs. {@code data} are words that are known to be no field names.
   */
  public static Map<String, Set<String>> of(List<JsonNode> values, Set<String> data) {
    JsonShape shape = new JsonShape(data);
    shape.add("$", values, 0);
    return shape.types;
  }

  /** All values that stand at one path. */
  private void add(String path, List<JsonNode> values, int depth) {
    if (values.isEmpty() || depth > MAX_DEPTH || types.size() == MAX_PATHS) {
      return;
    }
    types.put(
        path,
        values.stream()
            .map(value -> Spelling.kebab(value.getNodeType()))
            .collect(Collectors.toCollection(TreeSet::new)));
    add(
        path + "[]",
        values.stream()
            .filter(JsonNode::isArray)
            .flatMap(list -> list.valueStream().limit(MAX_ITEMS))
            .toList(),
        depth + 1);
    List<JsonNode> objects = values.stream().filter(JsonNode::isObject).toList();
    boolean isAMap = shareNoKey(objects);
    Map<String, List<JsonNode>> fields =
        objects.stream()
            .flatMap(JsonNode::propertyStream)
            .collect(
                Collectors.groupingBy(
                    field ->
                        !isAMap
                                && FIELD.matcher(field.getKey()).matches()
                                && !data.contains(field.getKey())
                            ? field.getKey()
                            : "*",
                    LinkedHashMap::new,
                    Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    fields.forEach(
        (name, inner) -> {
          add(path + "." + name, inner, depth + 1);
          if (!name.equals("*") && inner.size() < objects.size()) {
            types.getOrDefault(path + "." + name, new HashSet<>()).add(ABSENT);
          }
        });
  }

  /** Objects of one kind with no key in common are maps. */
  private static boolean shareNoKey(List<JsonNode> objects) {
    List<String> keys =
        objects.stream().flatMap(JsonNode::propertyStream).map(Map.Entry::getKey).toList();
    return objects.stream().filter(object -> !object.isEmpty()).count() > 1
        && Set.copyOf(keys).size() == keys.size();
  }
}
