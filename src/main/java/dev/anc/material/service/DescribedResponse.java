package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.anc.material.service.Description.Unusable;
import dev.anc.probe.Request;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The response with which an operation succeeds, as its description gives it. */
final class DescribedResponse {
  private static final String JSON = "application/json";

  private final Operation.Match match;
  private final Description description;
  private final Request request;

  DescribedResponse(Operation.Match match, Request request) {
    this.match = match;
    this.description = match.operation().description();
    this.request = request;
  }

  /** Empty where the description does not tell enough to hold a tool to it. */
  Optional<Response> make() throws Unusable {
    JsonNode operation = description.resolved(match.operation().node());
    JsonNode responses = description.resolved(operation.path("responses"));
    Optional<String> code =
        responses
            .propertyStream()
            .map(Map.Entry::getKey)
            .filter(key -> key.matches("2(\\d\\d|XX|xx)"))
            .sorted()
            .findFirst()
            // Beside a redirect, the default response is the failure.
            .or(
                () ->
                    Optional.of("default")
                        .filter(key -> responses.has(key) && !hasARedirect(responses)));
    if (code.isEmpty()) {
      return Optional.empty();
    }
    int status = Parts.isDigits(code.get()) ? Integer.parseInt(code.get()) : 200;
    JsonNode response = description.resolved(responses.path(code.get()));
    Map<String, String> headers = headers(response);
    if (status == 204 || status == 205 || request.method().equals("HEAD")) {
      return Optional.of(response(status, headers, ""));
    }
    Map.Entry<String, JsonNode> media = media(operation, response);
    String type = media.getKey().contains("*") ? JSON : media.getKey();
    headers.put("content-type", type);
    Optional<String> body = body(type, media.getValue());
    // Many descriptions leave out a body that the service does send.
    boolean mayBeEmpty = status > 201 || request.method().equals("DELETE");
    return body.or(() -> Optional.of("{}").filter(empty -> mayBeEmpty && isJson(type)))
        .map(text -> response(status, headers, text));
  }

  private static boolean hasARedirect(JsonNode responses) {
    return responses.propertyStream().anyMatch(entry -> entry.getKey().startsWith("3"));
  }

  private Response response(int status, Map<String, String> headers, String body) {
    return new Response(status, headers, Content.of(body).from(match.operation().place()));
  }

  /** Its type, and in the form of version 3 its schema and examples. */
  private Map.Entry<String, JsonNode> media(JsonNode operation, JsonNode response) {
    Comparator<String> best = Comparator.comparingInt(this::rank);
    if (response.has("content")) {
      return response
          .path("content")
          .propertyStream()
          .filter(entry -> Headers.isOneLine(entry.getKey()))
          .min(Map.Entry.comparingByKey(best))
          .orElse(Map.entry(JSON, MissingNode.getInstance()));
    }
    JsonNode produces =
        (operation.has("produces") ? operation : description.root()).path("produces");
    String type =
        produces
            .valueStream()
            .map(JsonNode::asText)
            .filter(Headers::isOneLine)
            .min(best)
            .orElse(JSON);
    return Map.entry(
        type,
        Json.object()
            .setAll(
                Map.of(
                    "schema",
                    response.path("schema"),
                    "example",
                    response.path("examples").path(type))));
  }

  private int rank(String type) {
    boolean isAsked = request.headers().getOrDefault("accept", "").contains(type);
    return (isAsked ? 0 : 4) + (type.equals(JSON) ? 0 : isJson(type) ? 1 : 2);
  }

  private Optional<String> body(String type, JsonNode media) throws Unusable {
    JsonNode example = example(media);
    JsonNode schema = media.path("schema");
    if (example.isMissingNode() && !schema.isObject()) {
      return Optional.empty();
    }
    if (isJson(type) && example.isTextual()) {
      example = Json.parse(example.asText()).filter(JsonNode::isContainerNode).orElse(example);
    }
    JsonNode value = Instances.of(description, schema, example, Echo.of(match));
    if (!isJson(type)) {
      return Optional.ofNullable(value.textValue());
    }
    NextPage.end(value);

    return Optional.of(Json.compact(value));
  }

  private JsonNode example(JsonNode media) throws Unusable {
    if (media.hasNonNull("example") && !media.path("example").isMissingNode()) {
      return media.path("example");
    }
    for (JsonNode each : media.path("examples")) {
      JsonNode value = description.resolved(each).path("value");
      if (!value.isMissingNode()) {
        return value;
      }
    }
    return MissingNode.getInstance();
  }

  /** Those that it requires, and the place of what was created. */
  private Map<String, String> headers(JsonNode response) throws Unusable {
    Map<String, String> headers = new HashMap<>();
    for (Map.Entry<String, JsonNode> each : response.path("headers").properties()) {
      String name = each.getKey().toLowerCase(Locale.ROOT);
      JsonNode header = description.resolved(each.getValue());
      if (Headers.mayBeServed(name)
          && (header.path("required").asBoolean() || name.equals("location"))) {
        JsonNode schema = header.has("schema") ? header.path("schema") : header;
        String value = Instances.of(description, schema, example(header), Echo.NONE).asText();
        if (Headers.isOneLine(value)) {
          headers.put(name, value);
        }
      }
    }
    return headers;
  }

  private static boolean isJson(String type) {
    return type.contains("json") || type.contains("*");
  }
}
