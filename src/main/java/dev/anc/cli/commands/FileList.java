package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.evidence.Sources;
import dev.anc.source.Language;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import java.util.EnumSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code check --list-files} prints: the source files that are judged, and those that are not.
 */
record FileList(Sources sources) {
  ObjectNode json() {
    ObjectNode json = Json.object();
    judged().forEach(json.putArray("judged")::add);
    ArrayNode others = json.putArray("left_out");
    sources
        .leftOut()
        .forEach((path, reason) -> others.addObject().put("path", path).put("reason", reason));
    return json;
  }

  String text() {
    Stream<String> others =
        sources.leftOut().entrySet().stream()
            .map(each -> "left out  " + each.getKey() + ": " + each.getValue());
    return Stream.concat(judged().map(path -> "judged    " + path), others)
        .map(line -> Printable.line(line) + "\n")
        .collect(Collectors.joining());
  }

  private Stream<String> judged() {
    return sources.paths(EnumSet.allOf(Language.class)).stream().sorted();
  }
}
