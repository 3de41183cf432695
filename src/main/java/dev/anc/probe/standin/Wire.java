package dev.anc.probe.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Requests, replies and ports as they go over a {@link Link}. */
final class Wire {
  private Wire() {}

  static ObjectNode of(Request request) {
    ObjectNode json =
        Json.object()
            .put("method", request.method())
            .put("target", request.target())
            .put("body", request.body());
    request.headers().forEach(json.putObject("headers")::put);
    return json;
  }

  static Request request(JsonNode json) {
    return new Request(
        json.path("method").asText(),
        json.path("target").asText(),
        headers(json),
        json.path("body").asText());
  }

  static ObjectNode of(Reply reply) {
    if (!(reply instanceof Response response)) {
      return Json.object().put("withheld", ((Reply.Withheld) reply).name());
    }
    ObjectNode json =
        Json.object()
            .put("status", response.status())
            .put("body", response.body().data())
            .put("binary", response.body().isBinary());
    response.headers().forEach(json.putObject("headers")::put);
    return json;
  }

  static Reply reply(JsonNode json) {
    return json.has("withheld")
        ? Reply.Withheld.valueOf(json.get("withheld").asText())
        : new Response(
            json.path("status").asInt(),
            headers(json),
            new Content(json.path("body").asText(), json.path("binary").asBoolean(), ""));
  }

  static JsonNode of(Set<Integer> ports) {
    ArrayNode json = Json.object().arrayNode();
    ports.forEach(json::add);
    return json;
  }

  static Set<Integer> ports(JsonNode json) {
    return json.valueStream().map(JsonNode::asInt).collect(Collectors.toSet());
  }

  static JsonNode of(PortUse use) {
    return Json.object().setAll(Map.of("refused", of(use.refused()), "asked", of(use.asked())));
  }

  static PortUse portUse(JsonNode json) {
    return new PortUse(ports(json.path("refused")), ports(json.path("asked")));
  }

  private static Map<String, String> headers(JsonNode json) {
    Map<String, String> headers = new TreeMap<>();
    json.path("headers")
        .properties()
        .forEach(header -> headers.put(header.getKey(), header.getValue().asText()));
    return headers;
  }
}
