package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One fixture file.
 *
 * @param path relative to the project
 * @param entries its one document, or each record of an NDJSON file; none if it is broken
 */
public record Fixture(String path, String text, List<Entry> entries, Optional<Flaw> flaw) {
  private static final int MAX_LINES = 20_000;

  /** A value, and the line on which it starts. */
  public record Entry(JsonNode value, int line) {}

  /** What is wrong, and on which line. */
  public record Flaw(int line, String cause) {}

  static Fixture broken(String path, String text, int line, String cause) {
    return new Fixture(path, text, List.of(), Optional.of(new Flaw(line, cause)));
  }

  static Fixture parse(String path, String text) {
    if (text.isBlank()) {
      return broken(path, text, 1, "the file is empty");
    }
    List<String> parts =
        path.endsWith(".ndjson") ? text.lines().limit(MAX_LINES + 1).toList() : List.of(text);
    if (parts.size() > MAX_LINES) {
      return broken(path, text, MAX_LINES + 1, "it is longer than the limit of 20,000 lines");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      try {
        List<JsonNode> values =
            isYaml(path) ? List.of(Formats.yaml(text)) : Json.values(parts.get(i));
        if (values.size() > 1) {
          return broken(path, text, i + 1, "there is more than one JSON value");
        }
        for (JsonNode value : values) {
          entries.add(new Entry(value, i + 1));
        }
      } catch (IOException e) {
        return broken(
            path,
            text,
            i + Formats.lineOf(e),
            "it is not valid " + (isYaml(path) ? "YAML" : "JSON") + ": " + Formats.causeOf(e));
      }
    }
    return new Fixture(path, text, List.copyOf(entries), Optional.empty());
  }

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The line of the value at a JSON pointer within an entry. */
  public int lineOf(Entry entry, String pointer) {
    return path.endsWith(".ndjson") ? entry.line() : Formats.lineOf(text, isYaml(path), pointer);
  }

  public String line(int number) {
    return Printable.cut(text.lines().skip(number - 1L).findFirst().orElse("").strip(), 200);
  }

  private static boolean isYaml(String path) {
    return path.matches(".*\\.ya?ml");
  }
}
