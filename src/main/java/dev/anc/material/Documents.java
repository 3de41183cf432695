package dev.anc.material;

import java.util.List;
import java.util.Map;

/**
 * What the documents of a tool show, that of the README first.
 *
 * @param variables the values that they export, by name
 * @param notes the documents that were passed over, each with the cause
 */
public record Documents(
    List<ShownCall> calls,
    List<Snippet> snippets,
    Map<String, String> variables,
    List<String> notes) {
  public static final Documents NONE = new Documents(List.of(), List.of(), Map.of(), List.of());
}
