package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Call;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Quote;
import dev.anc.probe.Probe;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes the text that a call works on longer, so that its output outgrows a pipe. */
final class GrownInput {
  private static final int SIZE = 160 << 10;

  private GrownInput() {}

  /**
   * Empty unless it has lines or a JSON list on stdin or in a file that it names, and only prints.
   */
  static Optional<Probe> of(Call call) {
    Probe probe = call.probe();
    if (call.run().stopped()
        || call.run().out().isBlank()
        || !Effects.lasting(call.run()).isEmpty()
        || call.run().seen().traces().triedNetwork()
        || Intent.runsAProgram(call.command())) {
      return Optional.empty();
    }
    if (probe.stdin() == Probe.Stdin.TEXT) {
      return grown(probe.input()).map(probe::withInput);
    }
    Map<String, Content> files = new HashMap<>(probe.surroundings().files());
    return probe.args().stream()
        .flatMap(
            path ->
                Optional.ofNullable(files.get(path))
                    .filter(content -> !content.isBinary())
                    .flatMap(
                        content ->
                            grown(content.data())
                                .map(
                                    text ->
                                        Content.of(text)
                                            .from(
                                                (content.origin().isEmpty()
                                                        ? Quote.of(content.data())
                                                            + " and the rest of a small file of that kind"
                                                        : content.origin())
                                                    + ", repeated to 160 KiB")))
                    .map(content -> Map.entry(path, content))
                    .stream())
        .findFirst()
        .map(
            file -> {
              files.put(file.getKey(), file.getValue());
              return probe.in(probe.surroundings().withFiles(files));
            });
  }

  private static Optional<String> grown(String text) {
    int times = SIZE / Math.max(1, text.length());
    Optional<JsonNode> json = Json.parse(text).filter(JsonNode::isContainerNode);
    if (json.isPresent()) {
      return json.filter(value -> value.isArray() && !value.isEmpty())
          .map(
              list ->
                  String.join(
                      ",\n",
                      Collections.nCopies(
                          times,
                          list.valueStream()
                              .map(Json::compact)
                              .collect(Collectors.joining(",\n")))))
          .map(items -> "[" + items + "]\n");
    }
    return Optional.of((text.endsWith("\n") ? text : text + "\n").repeat(times))
        .filter(longer -> !text.isBlank() && times > 1);
  }
}
