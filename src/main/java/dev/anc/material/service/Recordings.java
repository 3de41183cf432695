package dev.anc.material.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.probe.Request;
import dev.anc.probe.service.Responder;
import dev.anc.probe.service.Response;
import dev.anc.text.Content;
import dev.anc.text.Json;
import dev.anc.text.Url;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Answers with the recorded response whose request is most like this one. */
final class Recordings implements Responder {
  /** These tell of the credentials or the moment of the recording, and not of the request. */
  private static final Set<Integer> PASSING = Set.of(401, 403, 407, 408, 429);

  private record Candidate(Recording recording, int otherIds, int query, double body) {}

  private final List<Recording> recordings;

  Recordings(List<Recording> recordings) {
    this.recordings = recordings;
  }

  @Override
  public Optional<Response> answer(Request request) {
    if (recordings.isEmpty()) {
      return Optional.empty();
    }
    Url address = Url.of(request.target());
    Question question = Question.of(address, request.headers(), request.body());
    String host = request.headers().getOrDefault("host", "").split(":", -1)[0];
    return recordings.stream()
        .filter(each -> each.method().equals(request.method()))
        .filter(each -> each.question().operation().equals(question.operation()))
        .flatMap(each -> candidate(each, address, question).stream())
        .sorted(
            Comparator.comparing((Candidate each) -> !each.recording().succeeded())
                .thenComparingInt(Candidate::otherIds)
                .thenComparing(each -> !each.recording().host().equals(host))
                .thenComparingInt(each -> -each.query())
                .thenComparingDouble(each -> -each.body()))
        .findFirst()
        .flatMap(best -> response(best.recording(), request));
  }

  private static Optional<Candidate> candidate(
      Recording recording, Url address, Question question) {
    double likeness = question.likeness(recording.question());
    boolean isTheSame = recording.address().equals(address) && likeness == 1;
    boolean isLasting = recording.status() < 500 && !PASSING.contains(recording.status());
    if (!recording.succeeded() && !(isTheSame && isLasting)) {
      return Optional.empty();
    }
    return Ids.differing(recording, address.segments())
        .map(
            count ->
                new Candidate(recording, count, likeness(recording.address(), address), likeness));
  }

  /** Each shared parameter counts for it, more so with the same value, and each other against. */
  private static int likeness(Url recorded, Url asked) {
    int score = -recorded.query().size();
    for (Map.Entry<String, String> pair : asked.query()) {
      score +=
          recorded.query().contains(pair)
              ? 4
              : recorded.parameter(pair.getKey()).isPresent() ? 2 : 0;
    }
    return score;
  }

  private static Optional<Response> response(Recording recording, Request request) {
    Credentials secrets = recording.secrets();
    Map<String, String> headers = new HashMap<>();
    recording
        .headers()
        .forEach(
            (name, value) -> {
              if (Headers.mayBeServed(name) && Headers.isOneLine(value)) {
                headers.put(name, secrets.hiddenIn(value));
              }
            });
    Content body = recording.body();
    if (body.isBinary()) {
      return Optional.of(new Response(recording.status(), headers, body))
          .filter(any -> !secrets.showIn(body));
    }

    String text =
        Json.parse(body.data())
            .map(tree -> Json.compact(secrets.hiddenIn(adapted(tree, request))))
            .orElseGet(() -> secrets.hiddenIn(body.data()));
    return Optional.of(
        new Response(recording.status(), headers, Content.of(text).from(body.origin())));
  }

  private static JsonNode adapted(JsonNode tree, Request request) {
    NextPage.end(tree);

    if (tree instanceof ObjectNode reply && reply.has("jsonrpc")) {
      Json.parse(request.body())
          .filter(call -> call.has("id"))
          .ifPresent(call -> reply.set("id", call.get("id")));
    }
    return tree;
  }
}
