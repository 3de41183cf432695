package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An HTTP response.
 *
 * @param headers by lower-case name; the server adds those for the length and the connection
 */
public record Response(int status, Map<String, String> headers, Content body) implements Reply {
  public Response {
    headers = Collections.unmodifiableMap(new TreeMap<>(headers));
  }

  public static Response json(int status, JsonNode body) {
    return new Response(
        status, Map.of("content-type", "application/json"), Content.of(Json.compact(body)));
  }

  /** A failure with this status, in words that clients of many services can show. */
  static Response error(int status) {
    return json(
        status, Json.object().put("error", "http_" + status).put("message", "HTTP " + status));
  }

  boolean isSuccess() {
    return status >= 200 && status < 300;
  }

  /** Its body, if that is JSON. */
  Optional<JsonNode> tree() {
    return body.isBinary() ? Optional.empty() : Json.parse(body.data());
  }

  /** Some of its values that are long enough to be known again. */
  List<String> values() {
    return tree()
        .map(Trees::values)
        .orElseGet(() -> body.isBinary() ? Stream.empty() : body.data().lines().map(String::strip))
        .filter(value -> value.length() >= 4 && value.length() <= 80)
        .distinct()
        .limit(60)
        .toList();
  }

  Response withBody(JsonNode changed) {
    return new Response(status, headers, Content.of(Json.compact(changed)).from(body.origin()));
  }

  Response withHeader(String name, String value) {
    Map<String, String> all = new TreeMap<>(headers);
    all.put(name, value);
    return new Response(status, all, body);
  }
}
