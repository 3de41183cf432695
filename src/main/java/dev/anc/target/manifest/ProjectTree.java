package dev.anc.target.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.target.walk.Checkout;
import dev.anc.target.walk.FileNames;
import dev.anc.target.walk.SmallFile;
import dev.anc.text.Formats;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The project's folder as the manifest readers see it. Each document is parsed once; a broken one
 * reads as empty and is kept as a problem. For one thread.
 */
final class ProjectTree {
  private interface Syntax {
    JsonNode parse(String text) throws IOException;
  }

  private final Path root;
  private final Path top;
  private final NavigableSet<String> files;
  private final Map<Path, JsonNode> documents = new HashMap<>();
  private final Set<String> problems = new TreeSet<>();

  ProjectTree(Path root, NavigableSet<String> files) {
    this.root = root;
    this.files = files;
    this.top =
        Checkout.topAround(root)
            .orElseGet(() -> upFrom(root).limit(3).reduce(root, (lower, upper) -> upper));
  }

  Path root() {
    return root;
  }

  /** A path that a manifest gives, which may hold what no path can. */
  static Path resolve(Path folder, String written) {
    try {
      return folder.resolve(written).normalize();
    } catch (InvalidPathException e) {
      return folder.resolve(written.replaceAll("[^ -~]", "?")).normalize();
    }
  }

  /**
   * A folder and those above it that may hold its workspace: up to the repository's top, or with no
   * repository up to two levels above the project.
   */
  Stream<Path> workspaceFolders(Path folder) {
    return upFrom(folder).takeWhile(each -> each.startsWith(top));
  }

  String relative(Path path) {
    return root.relativize(path).toString().replace(File.separatorChar, '/');
  }

  /** The project's own files below a folder. */
  Stream<String> filesIn(Path folder) {
    String prefix = FileNames.join(relative(folder), "");
    return files.tailSet(prefix).stream().takeWhile(path -> path.startsWith(prefix));
  }

  /** The first of these that is one of the project's own files, as a list of one or none. */
  List<String> firstOwn(Stream<Path> candidates) {
    return candidates.map(this::relative).filter(files::contains).limit(1).toList();
  }

  /** The advice for something that a command, run in this folder, would build. */
  Artifact unbuilt(String name, String command, Path folder) {
    return new Artifact.Missing(name + " is not built; " + run(command, folder));
  }

  String run(String command, Path folder) {
    return "run `" + command + "`" + (folder.equals(root) ? "" : " in " + relative(folder));
  }

  /** Empty for a file that is not there. */
  String text(Path file) {
    try {
      return Files.exists(file) ? SmallFile.read(file) : "";
    } catch (IOException e) {
      report(file, InputException.reason(e));
      return "";
    }
  }

  JsonNode toml(Path file) {
    return document(file, Formats::toml);
  }

  JsonNode yaml(Path file) {
    return document(file, Formats::yaml);
  }

  JsonNode xml(Path file) {
    return document(file, Xml::parse);
  }

  JsonNode ini(Path file) {
    return document(file, Ini::parse);
  }

  JsonNode json(Path file) {
    return document(file, text -> Json.values(text).get(0));
  }

  JsonNode jsonWithComments(Path file) {
    return document(file, ProjectTree::parseWithComments);
  }

  JsonNode properties(Path file) {
    return document(file, ProjectTree::parseProperties);
  }

  void report(Path file, String cause) {
    problems.add(relative(file) + ": " + cause);
  }

  List<String> problems() {
    return List.copyOf(problems);
  }

  private JsonNode document(Path file, Syntax syntax) {
    return documents.computeIfAbsent(file, unread -> parse(unread, syntax));
  }

  private JsonNode parse(Path file, Syntax syntax) {
    String text = text(file);
    try {
      return text.isBlank() ? MissingNode.getInstance() : syntax.parse(text);
    } catch (IOException e) {
      boolean hasLine = e instanceof JsonProcessingException at && at.getLocation() != null;
      String line = hasLine ? "line " + Formats.lineOf(e) + ": " : "";
      report(file, line + Formats.causeOf(e));
      return MissingNode.getInstance();
    }
  }

  private static JsonNode parseWithComments(String text) throws IOException {
    JsonFactory lenient =
        JsonFactory.builder()
            .streamReadConstraints(Json.LIMITS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser parser = lenient.createParser(text)) {
      return parser.nextToken() == null ? Json.object() : Json.tree(parser);
    }
  }

  private static JsonNode parseProperties(String text) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw new IOException("it has a malformed Unicode escape", e);
    }
    ObjectNode values = Json.object();
    properties.forEach((key, value) -> values.put(key.toString(), value.toString()));
    return values;
  }

  static Stream<Path> upFrom(Path folder) {
    List<Path> folders = new ArrayList<>();
    for (Path each = folder; each != null; each = each.getParent()) {
      folders.add(each);
    }
    return folders.stream();
  }
}
