package dev.anc.probe.service;

import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.text.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The requests of one probe, and the replies to them. */
public final class Conversation {
  private static final int MAX_EXCHANGES = 200;
  private static final int MAX_BODY = 16 << 10;

  /**
   * A decoder's error may point far into a guess. Most calls end soon after the one they cannot
   * read.
   */
  private static final int MAX_BODY_OF_A_LATE_GUESS = 512 << 10;

  private static final int LATE = 2;

  /** A client that asks one route so often is paging in a way that is not known. */
  private static final int MAX_PAGES = 8;

  private record Answer(Reply reply, Exchange.Source source) {}

  private final Backend backend;
  private final KnownAnswers known;
  private final long start = System.nanoTime();
  private final List<Exchange> exchanges = new ArrayList<>();
  private Records records;
  private boolean hasMisbehaved;

  public Conversation(Backend backend, KnownAnswers known, Records records) {
    this.backend = backend;
    this.known = known;
    this.records = records;
  }

  /** Whether anything is to listen for it. */
  public boolean listens() {
    return !(backend instanceof Backend.Closed);
  }

  public synchronized Reply reply(Request request) {
    Duration at = Duration.ofNanos(System.nanoTime() - start);
    boolean hadMisbehaved = hasMisbehaved;
    Answer answer =
        backend instanceof Backend.Service service
            ? serve(service, request)
            : new Answer(fixed(), Exchange.Source.ORDERED);
    if (exchanges.size() < MAX_EXCHANGES) {
      Response sent = answer.reply() instanceof Response response ? response : null;
      String body = sent == null || sent.body().isBinary() ? "" : sent.body().data();
      if (exchanges.size() >= LATE) {
        exchanges.set(
            exchanges.size() - LATE, exchanges.get(exchanges.size() - LATE).cutTo(MAX_BODY));
      }
      int kept = answer.source() == Exchange.Source.GUESS ? MAX_BODY_OF_A_LATE_GUESS : MAX_BODY;
      exchanges.add(
          new Exchange(
                  request,
                  answer.source(),
                  sent == null ? 0 : sent.status(),
                  body,
                  sent == null || !answer.source().isTrue() ? List.of() : sent.values(),
                  hasMisbehaved && !hadMisbehaved,
                  at)
              .cutTo(kept));
    }
    return answer.reply();
  }

  public synchronized List<Exchange> exchanges() {
    return List.copyOf(exchanges);
  }

  public synchronized Records records() {
    return records;
  }

  private Reply fixed() {
    if (backend instanceof Backend.Answers answers) {
      return answers.status() < 400
          ? Response.json(answers.status(), Json.object())
          : Response.error(answers.status());
    }
    return backend instanceof Backend.EmptyList
        ? Response.json(200, Json.object().arrayNode())
        : Reply.Withheld.STALL;
  }

  private Answer serve(Backend.Service service, Request request) {
    Address address = Address.of(request);
    if (service.mischief() == Mischief.TOO_MANY_REQUESTS && !hasMisbehaved) {
      return misbehave(
          Response.error(429)
              .withHeader("retry-after", Long.toString(Mischief.RETRY_AFTER.toSeconds())));
    }
    if (records.lacks(address)) {
      return new Answer(Response.error(404), Exchange.Source.GUESS);
    }
    Answer first = firstAnswer(service, request);
    if (!(first.reply() instanceof Response plain) || !plain.isSuccess()) {
      return first;
    }
    if (first.source() == Exchange.Source.MOCK) {
      records = records.afterPassingOn(request);
      return mischief(service.mischief(), request, plain).orElse(first);
    }
    records = records.after(request);
    Response response = records.over(plain, address);
    if (first.source() != Exchange.Source.ROUTE && isPastTheLastPage(address)) {
      response = Pages.pastTheLast(response);
    }
    return mischief(service.mischief(), request, response)
        .orElse(new Answer(response, first.source()));
  }

  private Answer firstAnswer(Backend.Service service, Request request) {
    return Stream.of(
            Map.entry(Exchange.Source.ROUTE, known.routes()),
            Map.entry(Exchange.Source.MOCK, known.mock()),
            Map.entry(Exchange.Source.RECORDING, known.recordings()),
            Map.entry(Exchange.Source.OPENAPI, known.openApi()))
        .flatMap(
            each ->
                each
                    .getValue()
                    .answer(request)
                    .map(said -> new Answer(said, each.getKey()))
                    .stream())
        .findFirst()
        .orElseGet(
            () ->
                new Answer(new Guesser(service.lessons()).answer(request), Exchange.Source.GUESS));
  }

  private boolean isPastTheLastPage(Address address) {
    List<Address> earlier =
        exchanges.stream()
            .map(each -> Address.of(each.request()))
            .filter(each -> each.isARead() && each.path().equals(address.path()))
            .toList();
    return address.isARead()
        && !earlier.isEmpty()
        && (earlier.size() >= MAX_PAGES || !earlier.get(0).position().equals(address.position()));
  }

  private Optional<Answer> mischief(Mischief mischief, Request request, Response response) {
    if (hasMisbehaved) {
      return Optional.empty();
    }
    Optional<Reply> write =
        Optional.<Reply>of(response).filter(stored -> Exchange.isAWrite(request));
    Optional<? extends Reply> reply =
        switch (mischief) {
          case NONE, TOO_MANY_REQUESTS -> Optional.<Reply>empty();
          case NEXT_PAGE, NEXT_PAGE_AFTER_A_FULL_ONE ->
              Pages.withANextOne(response, request, mischief != Mischief.NEXT_PAGE);
          case BAD_GATEWAY -> write.map(stored -> Response.error(502));
          case GATEWAY_TIMEOUT -> write.map(stored -> Response.error(504));
          case DROP -> write.map(stored -> Reply.Withheld.DROP);
        };
    return reply.map(this::misbehave);
  }

  private Answer misbehave(Reply reply) {
    hasMisbehaved = true;
    return new Answer(reply, Exchange.Source.ORDERED);
  }
}
