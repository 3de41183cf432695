package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Url;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One OpenAPI file, with the local files that it refers to. It never changes once it is read. */
final class Description {
  private static final int MAX_HOPS = 50;
  private static final Pattern REMOTE = Pattern.compile("[A-Za-z][\\w+.-]*+:|//");

  /** A part of a description from which no answer can be made. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String cause) {
      super(cause, null, false, false);
    }
  }

  private final JsonNode root;
  private final String name;
  private final Map<Path, JsonNode> documents = new HashMap<>();
  private final Map<Path, String> failures = new HashMap<>();

  /** For each object with a local {@code $ref}, the file that it leads to. */
  private final IdentityHashMap<JsonNode, Path> targets = new IdentityHashMap<>();

  Description(Path file, JsonNode root, DataFiles files) {
    this.root = root;
    this.name = files.shown(file);
    documents.put(file, root);
    Deque<Path> waiting = new ArrayDeque<>();
    noteReferences(root, file, waiting);
    while (!waiting.isEmpty()) {
      Path next = waiting.remove();
      if (!documents.containsKey(next) && !failures.containsKey(next)) {
        load(next, files, waiting);
      }
    }
  }

  JsonNode root() {
    return root;
  }

  String name() {
    return name;
  }

  /** What the node stands for: itself, unless it is a reference. */
  JsonNode resolved(JsonNode node) throws Unusable {
    JsonNode current = node;
    for (int hops = 0; isReference(current); hops++) {
      if (hops == MAX_HOPS) {
        throw unusable(node, "leads in a circle");
      }
      current = target(current);
    }
    return current;
  }

  static boolean isReference(JsonNode node) {
    return node.path("$ref").isTextual();
  }

  /** Where a reference leads in one step. */
  JsonNode target(JsonNode reference) throws Unusable {
    Path file = targets.get(reference);
    if (file == null) {
      throw unusable(reference, "is no local file, and anc fetches nothing");
    }
    JsonNode document = documents.get(file);
    if (document == null) {
      throw unusable(reference, "cannot be followed: " + failures.get(file));
    }
    String[] parts = reference.path("$ref").asText().split("#", 2);
    String pointer = parts.length == 1 ? "" : Url.decoded(parts[1]);
    if ((!pointer.isEmpty() && !pointer.startsWith("/")) || document.at(pointer).isMissingNode()) {
      throw unusable(reference, "leads nowhere");
    }
    return document.at(pointer);
  }

  private static Unusable unusable(JsonNode reference, String cause) {
    return new Unusable("the $ref " + reference.path("$ref").asText() + " " + cause);
  }

  private void load(Path file, DataFiles files, Deque<Path> waiting) {
    try {
      if (!ServiceFiles.isData(file.toString())) {
        throw new IOException("it is no JSON or YAML file");
      }
      JsonNode document = files.read(file);
      documents.put(file, document);
      noteReferences(document, file, waiting);
    } catch (IOException e) {
      failures.put(file, DataFiles.causeOf(e));
    }
  }

  private void noteReferences(JsonNode node, Path file, Deque<Path> waiting) {
    if (isReference(node)) {
      local(node.path("$ref").asText().split("#", 2)[0], file)
          .ifPresent(
              target -> {
                targets.put(node, target);
                waiting.add(target);
              });
    }
    node.forEach(child -> noteReferences(child, file, waiting));
  }

  private static Optional<Path> local(String written, Path from) {
    if (written.isEmpty()) {
      return Optional.of(from);
    }
    try {
      return REMOTE.matcher(written).lookingAt()
          ? Optional.empty()
          : Optional.of(from.resolveSibling(written.replace("%20", " ")).normalize());
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
