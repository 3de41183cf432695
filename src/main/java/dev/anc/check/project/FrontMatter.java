package dev.anc.check.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The YAML at the head of a Markdown file.
 *
 * @param fault why there is none that can be used; the fields are then empty
 * @param faultLine where, from 1
 */
record FrontMatter(String text, JsonNode fields, Optional<String> fault, int faultLine) {
  static FrontMatter of(String text) {
    List<String> lines = text.lines().map(String::stripTrailing).toList();
    int end =
        IntStream.range(1, lines.size())
            .filter(i -> lines.get(i).equals("---"))
            .findFirst()
            .orElse(-1);
    if (end < 0 || !lines.get(0).equals("---")) {
      return new FrontMatter(
          text,
          Json.object(),
          Optional.of("has no YAML front matter between two `---` lines at its start"),
          1);
    }
    try {
      return new FrontMatter(
          text, Formats.yaml(String.join("\n", lines.subList(1, end))), Optional.empty(), 1);
    } catch (IOException e) {
      return new FrontMatter(
          text,
          Json.object(),
          Optional.of("has front matter that is not valid YAML: " + Formats.causeOf(e)),
          Formats.lineOf(e) + 1);
    }
  }

  /** The field's text; empty if it is absent or is a list or a map. */
  String field(String name) {
    return fields.path(name).isNull() ? "" : fields.path(name).asText().strip();
  }

  /** The line of a field, or 1. */
  int lineOf(String name) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).startsWith(name + ":"))
            .findFirst()
            .orElse(0)
        + 1;
  }

  /** The lines of the fields whose value is a list or a map in YAML's flow style. */
  IntStream bracketedLines() {
    List<String> lines = text.lines().toList();
    return fields
        .propertyStream()
        .filter(field -> field.getValue().isContainerNode())
        .mapToInt(field -> lineOf(field.getKey()))
        .filter(line -> lines.get(line - 1).matches("[^:]*: *[\\[{].*"));
  }
}
