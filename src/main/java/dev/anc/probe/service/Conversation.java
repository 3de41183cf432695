package dev.anc.probe.service;

import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The requests of one probe, and the replies to them. */
public final class Conversation {
  private static final int MAX_REQUESTS = 200;

  private final Backend backend;
  private final KnownAnswers known;
  private final Records records;
  private final List<Request> requests = new ArrayList<>();
  private final Set<String> served = new HashSet<>();

  public Conversation(Backend backend, KnownAnswers known, Records start) {
    this.records = start;
    this.backend = backend;
    this.known = known;
  }

  /** Whether anything is to listen for it. */
  public boolean listens() {
    return !(backend instanceof Backend.Closed);
  }

  public synchronized Reply reply(Request request) {
    if (requests.size() < MAX_REQUESTS) {
      requests.add(request);
    }
    if (backend instanceof Backend.Answers answers) {
      int status = answers.status();
      return status < 400 ? Response.json(status, Json.object()) : Response.error(status);
    }
    if (backend instanceof Backend.EmptyList) {
      return Response.json(200, Json.object().arrayNode());
    }
    if (backend instanceof Backend.MadeUpRecord record) {
      boolean isFirst = served.add(request.method() + " " + request.target().split("\\?", -1)[0]);
      return known
          .routes()
          .answer(request)
          .or(() -> known.recordings().answer(request))
          .or(() -> known.openApi().answer(request))
          .orElseGet(
              () ->
                  new Response(
                      200,
                      Map.of("content-type", "application/json"),
                      Content.of(UsualRecord.json(record.inAList(), isFirst))));
    }
    return Reply.Withheld.STALL;
  }

  public synchronized List<Exchange> exchanges() {
    return requests.stream()
        .map(each -> new Exchange(each, Exchange.Source.GUESS, 0, "", java.time.Duration.ZERO))
        .toList();
  }

  public synchronized Records records() {
    return records;
  }
}
