package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/**
 * A request in JSON-RPC, which MCP is built on too. All go to one path, and name what they want.
 *
 * @param id is missing in a notification
 */
record RemoteCall(String method, JsonNode id, JsonNode params) {
  private static final Set<String> ONLY_ASK =
      Words.set(
          "initialize initialized ping version login get list read search find query show describe fetch status");
  private static final Set<String> LISTS = Words.set("get list search find");

  /** Empty for any other request. */
  static Optional<RemoteCall> of(Request request) {
    return Optional.of(request.body())
        .filter(body -> body.contains("\"jsonrpc\""))
        .flatMap(Json::parse)
        .filter(json -> json.has("jsonrpc") && json.path("method").isTextual())
        .map(
            json ->
                new RemoteCall(json.path("method").asText(), json.path("id"), json.path("params")));
  }

  /** Its method, and in MCP the tool that it calls. */
  String name() {
    return isToolCall() ? method + " " + params.path("name").asText() : method;
  }

  private boolean isToolCall() {
    return method.equals("tools/call");
  }

  boolean isAWrite() {
    return Collections.disjoint(Words.of(name()), ONLY_ASK);
  }

  /** As {@code host.get} does. MCP, whose methods have a slash, always answers with an object. */
  boolean asksForAList() {
    return !method.contains("/") && !Collections.disjoint(Words.of(method), LISTS);
  }

  /** The response that carries this result. */
  Response answer(JsonNode result) {
    if (id.isMissingNode()) {
      return Response.json(202, Json.object());
    }
    ObjectNode answer = Json.object().put("jsonrpc", "2.0");
    answer.set("id", id);
    return Response.json(200, answer.set("result", inMcp(result).orElse(result)));
  }

  private Optional<JsonNode> inMcp(JsonNode data) {
    ObjectNode result = Json.object();
    if (method.equals("initialize")) {
      result.set(
          "protocolVersion",
          params.path("protocolVersion").isTextual()
              ? params.get("protocolVersion")
              : result.textNode("2025-06-18"));
      result.putObject("capabilities").putObject("tools");
      result.putObject("serverInfo").put("name", Markers.TEXT).put("version", "1.0.0");
    } else if (method.equals("tools/list")) {
      for (String name : new String[] {Markers.TEXT, Markers.GIVEN_NAME}) {
        ObjectNode tool =
            result
                .withArrayProperty("tools")
                .addObject()
                .put("name", name)
                .put("description", Markers.TEXT);
        tool.putObject("inputSchema").put("type", "object");
      }
    } else if (isToolCall()) {
      result.putArray("content").addObject().put("type", "text").put("text", Json.compact(data));
    }
    return Optional.<JsonNode>of(result).filter(known -> !known.isEmpty());
  }
}
