package dev.anc.material.service;

import dev.anc.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The values in a request's path, for the fields of the answer that have their names. */
record Echo(Map<String, String> values) {
  static final Echo NONE = new Echo(Map.of());

  /** In {@code /shelves/{id}/books/{bookId}}, the answer's {@code id} is the book's. */
  static Echo of(Operation.Match match) {
    Map<String, String> values = new HashMap<>();
    match.values().forEach((name, value) -> values.put(plain(name), value));
    values.remove("id");
    values.remove("name");
    match
        .operation()
        .path()
        .lastName()
        .ifPresent(
            last -> {
              String value = match.values().getOrDefault(last, "");
              values.put(plain(last), value);
              if (isAnId(last)) {
                values.put("id", value);
              }
            });
    return new Echo(values);
  }

  Optional<String> valueOf(String field) {
    return values.isEmpty() ? Optional.empty() : Optional.ofNullable(values.get(plain(field)));
  }

  /** For the objects inside one with these fields, whose own are about something else. */
  Echo below(Collection<String> fields) {
    if (values.isEmpty() || fields.stream().anyMatch(field -> valueOf(field).isPresent())) {
      return NONE;
    }
    return this;
  }

  private static String plain(String name) {
    return String.join("", Words.of(name));
  }

  static boolean isAnId(String name) {
    return name.endsWith("ID") || Words.kebab(name).matches("(.*-)?ids?");
  }
}
