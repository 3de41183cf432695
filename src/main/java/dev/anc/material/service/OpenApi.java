package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.material.service.Description.Unusable;
import dev.anc.material.service.ServiceFiles.Found;
import dev.anc.probe.Request;
import dev.anc.probe.service.Responder;
import dev.anc.probe.service.Response;
import dev.anc.text.Url;
import dev.anc.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Answers from OpenAPI descriptions, of version 2 or 3. */
final class OpenApi implements Responder {
  private static final Set<String> METHODS =
      Words.set("get put post delete options head patch trace query");

  private final List<Operation> operations = new ArrayList<>();
  private final Notes notes;

  OpenApi(List<Found> found, DataFiles files, Notes notes) {
    this.notes = notes;
    for (Found each : found) {
      try {
        JsonNode root = files.read(each.file());
        if (!root.path("openapi").asText(root.path("swagger").asText()).matches("[23](\\..*)?")) {
          throw new IOException("it has no `openapi` or `swagger` key with a version of 2 or 3");
        }
        add(new Description(each.file(), root, files));
      } catch (IOException e) {
        if (each.kind() == FileKind.OPENAPI) {
          notes.passOver(files.shown(each.file()), DataFiles.causeOf(e));
        }
      }
    }
  }

  @Override
  public Optional<Response> answer(Request request) {
    Url address = Url.of(request.target());
    return operations.stream()
        .filter(operation -> operation.method().equals(request.method()))
        .flatMap(operation -> operation.match(address).stream())
        .sorted(
            Comparator.comparingInt(Operation.Match::looseness)
                .thenComparing(match -> match.operation().path(), PathPattern.LITERAL_FIRST))
        .findFirst()
        .flatMap(match -> response(match, request));
  }

  private Optional<Response> response(Operation.Match match, Request request) {
    try {
      return new DescribedResponse(match, request).make();
    } catch (Unusable e) {
      notes.passOver(match.operation().place(), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void add(Description description) {
    JsonNode root = description.root();
    List<PathPattern> usual =
        root.has("basePath")
            ? List.of(new PathPattern(root.path("basePath").asText()))
            : prefixes(root, List.of());
    try {
      description
          .resolved(root.path("paths"))
          .forEachEntry((path, item) -> add(description, path, item, usual));
    } catch (Unusable e) {
      notes.passOver(description.name(), String.valueOf(e.getMessage()));
    }
  }

  private void add(Description description, String path, JsonNode item, List<PathPattern> usual) {
    try {
      JsonNode methods = description.resolved(item);
      List<PathPattern> ofThePath = prefixes(methods, usual);
      for (Map.Entry<String, JsonNode> each : methods.properties()) {
        if (METHODS.contains(each.getKey()) && path.startsWith("/")) {
          String method = each.getKey().toUpperCase(Locale.ROOT);
          operations.add(
              new Operation(
                  description,
                  method,
                  new PathPattern(path),
                  prefixes(each.getValue(), ofThePath),
                  each.getValue(),
                  description.name() + " (" + method + " " + path + ")"));
        }
      }
    } catch (Unusable e) {
      notes.passOver(description.name() + " (" + path + ")", String.valueOf(e.getMessage()));
    }
  }

  private static List<PathPattern> prefixes(JsonNode owner, List<PathPattern> inherited) {
    return owner.path("servers").isEmpty()
        ? inherited
        : owner
            .path("servers")
            .valueStream()
            .limit(20)
            .flatMap(OpenApi::urls)
            .distinct()
            .map(PathPattern::new)
            .toList();
  }

  /** As written, where a variable matches any segment, and with the variables' defaults. */
  private static Stream<String> urls(JsonNode server) {
    String url = server.path("url").asText();
    String filled = url;
    for (Map.Entry<String, JsonNode> variable : server.path("variables").properties()) {
      String value = variable.getValue().path("default").asText();
      if (filled.length() + value.length() < 2_000) {
        filled = filled.replace("{" + variable.getKey() + "}", value);
      }
    }
    // A variable at the start stands for the host.
    return Stream.of(url, filled)
        .map(each -> each.replaceFirst("^(?:\\{[^/]*}(?=/|$)|//[^/]*)", ""));
  }
}
