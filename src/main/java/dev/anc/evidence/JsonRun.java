package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Formats;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A read-only call that ought to print JSON.
 *
 * @param values what stdout holds; empty if it is blank or not JSON
 * @param fault why stdout is neither JSON nor JSON Lines
 */
public record JsonRun(Trial trial, Run run, List<JsonNode> values, Optional<String> fault) {
  public static JsonRun of(Trial trial, Run run) {
    String out = run.out();
    if (run.seen().stdout().truncated()) {
      // Only whole lines can be judged, and a single long document not at all.
      boolean lines = Json.parse(out.lines().findFirst().orElse("")).isPresent();
      out =
          lines || !out.stripLeading().matches("(?s)[\\[{].*")
              ? out.substring(0, out.lastIndexOf('\n') + 1)
              : "";
    }
    try {
      List<JsonNode> values = Json.values(out);
      if (values.size() <= 1
          || values.size() == out.lines().filter(line -> !line.isBlank()).count()) {
        return new JsonRun(trial, run, values, Optional.empty());
      }
      return new JsonRun(
          trial, run, List.of(), Optional.of("several values that are not one to a line"));
    } catch (IOException e) {
      int line = Formats.lineOf(e);
      String text = out.lines().skip(line - 1L).findFirst().map(Printable::line).orElse("");
      String fault =
          text.isBlank() ? "the document is cut short" : "line " + line + " is " + Quote.of(text);
      return new JsonRun(trial, run, List.of(), Optional.of(fault));
    }
  }

  /** Whether it printed objects or arrays. A lone number or word is JSON only by accident. */
  public boolean isStructured() {
    return !values.isEmpty() && values.stream().allMatch(JsonNode::isContainerNode);
  }
}
