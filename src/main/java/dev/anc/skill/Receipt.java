package dev.anc.skill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The manifest in a destination: where the bundle came from, and the hash of each file written. */
record Receipt(String source, Map<String, String> hashes) {
  static final String FILE_NAME = ".anc-skill.json";

  /** Empty if there is none or it is damaged: then no file counts as anc's own. */
  static Optional<Receipt> in(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try {
      return Json.parse(TextFile.read(file))
          .filter(json -> json.path("source").isTextual() && json.path("files").isObject())
          .map(Receipt::from);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static Receipt from(JsonNode json) {
    Map<String, String> hashes = new TreeMap<>();
    json.path("files").properties().forEach(f -> hashes.put(f.getKey(), f.getValue().asText()));
    return new Receipt(json.path("source").asText(), hashes);
  }

  void writeInto(Path folder) throws IOException {
    ObjectNode json = Json.object().put("source", source);
    ObjectNode files = json.putObject("files");
    hashes.forEach(files::put);
    Files.writeString(folder.resolve(FILE_NAME), Json.pretty(json));
  }
}
