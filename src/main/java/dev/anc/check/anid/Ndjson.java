package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.text.Escapes;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Reads output that is meant to be one JSON object a line. */
final class Ndjson {
  private Ndjson() {}

  /** Why the text is not one JSON object a line; empty if it is. */
  static Optional<String> flaw(String text) {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      if (!line.isBlank() && Json.parse(line).filter(JsonNode::isObject).isEmpty()) {
        String start = Printable.cut(Escapes.strip(line).strip(), 2000);
        String shown = Printable.cut(Quote.withoutPaths(start), 80);
        return Optional.of("line " + number + " is \"" + shown + "\"");
      }
    }
    return Optional.empty();
  }

  /** The whole lines of stdout, without the one that the limit on output cut. */
  static String wholeLines(Run run) {
    return run.seen().stdout().truncated()
        ? run.out().substring(0, run.out().lastIndexOf('\n') + 1)
        : run.out();
  }

  static List<JsonNode> records(Run run) {
    return wholeLines(run).lines().flatMap(line -> Json.parse(line).stream()).toList();
  }
}
