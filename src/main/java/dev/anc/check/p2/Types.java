package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.JsonShape;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares two JSON values by the types at the paths that both have. */
final class Types {
  record Change(String path, String first, String second) {}

  private Types() {}

  /** Null may stand for anything but a list, and a place with several types has none. */
  static Optional<Change> firstChange(JsonNode one, JsonNode other) {
    Map<String, Set<String>> second = JsonShape.of(List.of(other), Set.of());
    return JsonShape.of(List.of(one), Set.of()).entrySet().stream()
        .filter(
            each ->
                !each.getKey().contains("*")
                    && each.getValue().size() == 1
                    && second.getOrDefault(each.getKey(), Set.of()).size() == 1)
        .map(
            each ->
                new Change(
                    each.getKey(),
                    String.join("", each.getValue()),
                    String.join("", second.getOrDefault(each.getKey(), Set.of()))))
        .filter(
            change -> {
              Set<String> both = new HashSet<>(List.of(change.first(), change.second()));
              return both.size() == 2 && (both.contains("array") || !both.contains("null"));
            })
        .findFirst();
  }
}
