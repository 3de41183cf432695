package dev.anc.probe.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says in an answer that more records follow, or that none do. */
final class Pages {
  private static final int USUAL_SIZE = 100;
  private static final int MAX_SIZE = 1000;
  private static final String CURSOR = "second-page";

  private Pages() {}

  /** A client that pages until it gets nothing must come to an end. */
  static Response pastTheLast(Response response) {
    return response
        .tree()
        .map(
            answer -> {
              Stream.of(Trees.lists(answer).stream(), Stream.of(answer), answer.valueStream())
                  .<JsonNode>flatMap(some -> some)
                  .filter(ArrayNode.class::isInstance)
                  .map(ArrayNode.class::cast)
                  .toList()
                  .forEach(ArrayNode::removeAll);
              return response.withBody(answer);
            })
        .orElse(response);
  }

  /** In each usual way at once; empty if the answer has no list. */
  static Optional<Response> withANextOne(Response response, Request request, boolean full) {
    JsonNode answer = response.tree().orElse(Json.object());
    List<ArrayNode> lists = Trees.lists(answer);
    Address address = Address.of(request);
    if (lists.isEmpty() || address.id().isPresent()) {
      return Optional.empty();
    }
    if (full) {
      lists.forEach(list -> fill(list, Math.min(MAX_SIZE, address.pageSize().orElse(USUAL_SIZE))));
    }
    String next = address.origin() + request.target().split("\\?", 2)[0] + "?page=2";
    int total = lists.get(0).size() * 2 + address.pageSize().orElse(USUAL_SIZE);
    if (GraphQl.of(request).isPresent()) {
      List<JsonNode> pages = answer.findValues("pageInfo");
      pages.stream()
          .filter(ObjectNode.class::isInstance)
          .map(ObjectNode.class::cast)
          .forEach(
              page ->
                  Stream.of("hasNextPage", "endCursor")
                      .filter(page::has)
                      .forEach(
                          field ->
                              page.set(
                                  field,
                                  field.equals("endCursor")
                                      ? page.textNode(CURSOR)
                                      : page.booleanNode(true))));
      return pages.isEmpty() ? Optional.empty() : Optional.of(response.withBody(answer));
    }
    if (answer instanceof ObjectNode envelope) {
      announce(envelope, next, total);
      Stream.of("meta", "pagination", "paging", "links", "result_info", "response_metadata")
          .forEach(
              field ->
                  announce(
                      envelope.get(field) instanceof ObjectNode old
                          ? old
                          : envelope.putObject(field),
                      next,
                      total));
    }
    return Optional.of(
        response
            .withBody(answer)
            .withHeader("link", "<" + next + ">; rel=\"next\", <" + next + ">; rel=\"last\"")
            .withHeader("x-page", "1")
            .withHeader("x-next-page", "2")
            .withHeader("x-total-pages", "2")
            .withHeader("x-total", Integer.toString(total))
            .withHeader("x-total-count", Integer.toString(total)));
  }

  private static void announce(ObjectNode place, String next, int total) {
    Stream.of("next", "next_url", "nextLink", "@odata.nextLink")
        .forEach(field -> place.put(field, next));
    Stream.of(
            "next_cursor",
            "nextCursor",
            "cursor",
            "next_page_token",
            "nextPageToken",
            "next_token",
            "nextToken")
        .forEach(field -> place.put(field, CURSOR));
    Stream.of("has_more", "hasMore", "has_next").forEach(field -> place.put(field, true));
    Stream.of("total", "count", "total_count", "totalCount")
        .forEach(field -> place.put(field, total));
    Stream.of("next_page", "total_pages", "totalPages", "last_page")
        .forEach(field -> place.put(field, 2));
    place.put("page", 1);
  }

  private static void fill(ArrayNode list, int size) {
    while (list.size() < size) {
      String id = Integer.toString(Markers.NUMBER * 100 + list.size());
      list.add(Trees.put(list.get(0).deepCopy(), Map.of("id", id)));
    }
  }
}
