package dev.anc.target;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code [[route]]} and {@code [server]} from a config that fits its schema. */
final class ServerReader {
  private final ConfigErrors errors;
  private final TomlLines lines;

  private ServerReader(ConfigErrors errors) {
    this.errors = errors;
    this.lines = new TomlLines(errors.text());
  }

  static Server read(JsonNode root, ConfigErrors errors) {
    if (!root.has("route") && !root.has("server")) {
      return Server.NONE;
    }
    ServerReader reader = new ServerReader(errors);
    JsonNode routes = root.path("route");
    return new Server(
        IntStream.range(0, routes.size())
            .mapToObj(i -> reader.route(routes.get(i), "/route/" + i))
            .toList(),
        reader.paths(root, "/server/openapi"),
        reader.paths(root, "/server/recordings"),
        root.at("/server/mock").valueStream().map(JsonNode::asText).toList());
  }

  private Server.Route route(JsonNode table, String pointer) {
    if (table.has("body") && table.has("body_file")) {
      throw errors.at(
          pointer + "/body_file",
          "this route has both `body` and `body_file`",
          "Remove one of them.");
    }
    Map<String, String> headers = new HashMap<>();
    table
        .path("headers")
        .forEachEntry((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value.asText()));
    return new Server.Route(
        table.has("method") ? table.get("method").asText().toUpperCase(Locale.ROOT) : null,
        table.path("path").asText(),
        table.path("status").asInt(200),
        Map.copyOf(headers),
        table.path("body").asText(),
        table.has("body_file") ? named(table.get("body_file"), pointer + "/body_file") : null,
        lines.of(pointer));
  }

  private Optional<List<Server.Named>> paths(JsonNode root, String pointer) {
    JsonNode value = root.at(pointer);
    Stream<JsonNode> entries = value.isArray() ? value.valueStream() : Stream.of(value);
    return value.isMissingNode()
        ? Optional.empty()
        : Optional.of(entries.map(entry -> named(entry, pointer)).toList());
  }

  private Server.Named named(JsonNode value, String pointer) {
    String written = value.asText();
    String key = pointer.substring(pointer.lastIndexOf('/') + 1);
    return existing(written)
        .map(path -> new Server.Named(written, path, lines.of(pointer)))
        .orElseThrow(
            () ->
                errors.at(
                    pointer,
                    "`" + key + "` names " + written + ", which does not exist",
                    written.contains("://")
                        ? "anc fetches nothing. Save the file in the project, and give its path."
                        : "Give a path relative to the config file."));
  }

  private Optional<Path> existing(String written) {
    try {
      return Optional.of(errors.file().toAbsolutePath().resolveSibling(written).normalize())
          .filter(Files::exists);
    } catch (InvalidPathException notInThisLocale) {
      return Optional.empty();
    }
  }
}
