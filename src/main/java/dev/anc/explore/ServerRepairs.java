package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Run;
import dev.anc.material.Material;
import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.probe.service.Address;
import dev.anc.probe.service.Exchange;
import dev.anc.probe.service.FieldType;
import dev.anc.probe.service.GraphQl;
import dev.anc.probe.service.Guesser;
import dev.anc.probe.service.Lesson;
import dev.anc.probe.service.Lessons;
import dev.anc.probe.service.Response;
import dev.anc.text.Json;
import dev.anc.text.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Gives a call a server, and teaches that the answers which the tool can read. */
final class ServerRepairs {
  private static final int ROUTES_IN_DOUBT = 3;
  private static final int MAX_FLAGS = 4;

  private ServerRepairs() {}

  static Stream<Draft> server(Draft draft, Call call) {
    Run run = call.run();
    // A tool may look for an update before it parses.
    boolean isTurnedDown = !call.passedTheParser() && !call.diagnosis().needs().isEmpty();
    return run.probe().backend() == null && run.seen().traces().triedNetwork() && !isTurnedDown
        ? Stream.of(draft.in(draft.context().withServer(Backend.Service.USUAL)))
        : Stream.empty();
  }

  /** The answers that other commands could read, if it asked on one of their routes. */
  static Stream<Draft> asOthersRead(Draft draft, Call call, Lessons proven) {
    if (!(call.probe().backend() instanceof Backend.Service server)) {
      return Stream.empty();
    }
    boolean isNews =
        call.run().ownRequests().stream()
            .anyMatch(
                request -> server.lessons().of(request).isEmpty() && !proven.of(request).isEmpty());
    Lessons joined = server.lessons().filledFrom(proven);
    return isNews
        ? Stream.of(draft.in(draft.context().withServer(server.with(joined))))
        : Stream.empty();
  }

  /** What its error says that the answer must be. */
  static Stream<Draft> asItSays(Draft draft, Call call) {
    return taught(
        draft,
        call,
        ROUTES_IN_DOUBT,
        (last, learnt) ->
            call.diagnosis()
                .needs(Need.ServerAnswer.class)
                .flatMap(
                    need ->
                        Stream.concat(
                            Stream.of(need.named()),
                            need.unnamed().stream()
                                .flatMap(type -> placesFor(type, learnt))
                                .map(List::of))));
  }

  /** Another type for a field that the failing line of its code reads. */
  static Stream<Draft> retyped(Draft draft, Call call) {
    return taught(
        draft,
        call,
        1,
        (last, learnt) -> call.diagnosis().guessesFromItsTrace().stream().map(List::of));
  }

  /** The fields of which its code reads what the error names. */
  static Stream<Draft> holders(Draft draft, Call call, Material material) {
    return taught(
        draft,
        call,
        ROUTES_IN_DOUBT,
        (last, learnt) ->
            call.diagnosis()
                .needs(Need.ServerAnswer.class)
                .filter(need -> !need.property().isEmpty())
                .map(need -> material.fields().holding(need.property(), Address.of(last).noun())));
  }

  /** The fields that its code names beside the route. */
  static Stream<Draft> fieldsInCode(Draft draft, Call call, Material material) {
    return taught(
        draft,
        call,
        1,
        (last, learnt) ->
            Stream.of(
                material
                    .fields()
                    .around(
                        call.diagnosis().stackTrace().isPresent()
                            ? call.diagnosis().lines()
                            : List.of()),
                material.fields().near(Address.of(last).noun()),
                material.fields().byName(Address.of(last).noun())));
  }

  /** A field for each name that its error has in quotes or in a list, whatever it says of that. */
  static Stream<Draft> quoted(Draft draft, Call call) {
    List<Lesson> fields =
        call.diagnosis().quotedNames().stream()
            .filter(name -> call.run().failed())
            .<Lesson>map(
                name -> new Lesson.Extra(name, FieldType.suggestedBy(name).orElse(FieldType.TEXT)))
            .toList();
    return taught(draft, call, 1, (last, learnt) -> Stream.of(fields));
  }

  /** A list for each thing that it says it has not found, as in "no assets to download". */
  static Stream<Draft> spokenOf(Draft draft, Call call) {
    Diagnosis diagnosis = call.diagnosis();
    if (!call.gotMadeUpAnswers()
        || diagnosis.lines().size() != 1
        || !diagnosis.shows(Sign.FINDS_NONE)) {
      return Stream.empty();
    }
    List<Lesson> lists =
        diagnosis.ownWords().stream()
            .filter(word -> word.length() > 3)
            .limit(3)
            .<Lesson>map(
                word ->
                    new Lesson.Extra(
                        FieldType.isPlural(word) ? word : word + "s", FieldType.RECORDS))
            .toList();
    return taught(draft, call, ROUTES_IN_DOUBT, (last, learnt) -> Stream.of(lists));
  }

  /** A write that had nothing to do may have work once something that its record denies is so. */
  static Stream<Draft> otherFlags(Draft draft, Call call) {
    if (!call.completed() || CommandRole.READ.isPlayedBy(call.command())) {
      return Stream.empty();
    }
    List<Lesson> flags =
        call.run().ownExchanges().stream()
            .flatMap(each -> Json.parse(each.body()).stream())
            .flatMap(ServerRepairs::denied)
            .distinct()
            .limit(MAX_FLAGS)
            .<Lesson>map(name -> new Lesson.Field(name, FieldType.YES))
            .toList();
    return taught(draft, call, 1, (last, learnt) -> flags.stream().map(List::of));
  }

  /** A client that is told of more pages would ask for ever. */
  private static Stream<String> denied(JsonNode answer) {
    return Stream.concat(
        answer
            .propertyStream()
            .filter(
                field ->
                    field.getValue().equals(BooleanNode.FALSE) && !field.getKey().startsWith("has"))
            .map(Map.Entry::getKey),
        answer.valueStream().flatMap(ServerRepairs::denied));
  }

  /** The field that was added last is the likeliest to have the wrong type. */
  private static Stream<Lesson> placesFor(FieldType type, List<Lesson> learnt) {
    return Stream.concat(
        Lessons.last(learnt, Lesson.Field.class)
            .map(field -> new Lesson.Field(field.parent(), field.name(), type))
            .stream(),
        Stream.of(
            switch (type) {
              case RECORDS -> Lesson.Shape.BARE_LIST;
              case RECORD -> Lesson.Shape.RECORD;
              case TEXTS -> Lesson.Shape.ENVELOPED_NAMES;
              default -> new Lesson.Field("id", type);
            }));
  }

  /** Another of the usual forms, for a tool that does not say what is wrong. */
  static Stream<Draft> otherAnswer(Draft draft, Call call) {
    boolean hadNothingToDo = call.completed() && !CommandRole.READ.isPlayedBy(call.command());
    return taught(
        draft,
        call,
        1,
        (last, learnt) ->
            Stream.concat(
                    Stream.of(new Lesson.OtherState()).filter(other -> hadNothingToDo),
                    usualLessons(last, call))
                .map(List::of));
  }

  private static Stream<Lesson> usualLessons(Request request, Call call) {
    Lesson textIds = new Lesson.Field("id", FieldType.TEXT);
    Optional<GraphQl> query = GraphQl.of(request);
    if (query.isPresent()) {
      return query.get().otherTypes().limit(2).map(type -> new Lesson.Word("__typename", type));
    }
    if (!Exchange.isAWrite(request)) {
      // A command that creates something may first make sure that it is not there, and a client may
      // ask whether it has to sign in.
      Stream<Lesson> absent =
          Stream.<Lesson>of(new Lesson.Status(404))
              .filter(
                  any ->
                      Stage.of(call.command()) == Stage.CREATE
                          || request.target().contains("/.well-known/"));
      return Stream.concat(
          absent,
          Stream.of(
              Lesson.Shape.BARE_LIST, Lesson.Shape.ENVELOPED_LIST, textIds, Lesson.Shape.RECORD));
    }
    return call.completed()
        ? Stream.empty()
        : Stream.of(
            new Lesson.Status(200),
            new Lesson.Status(request.method().equals("POST") ? 201 : 204),
            new Lesson.OnlyKnownFields(),
            textIds,
            new Lesson.Word("status", "success"),
            new Lesson.Status(202));
  }

  /**
   * A tool stops at the answer that it cannot read, so lessons are for its last routes. More than
   * one is in doubt where it sends several requests at once.
   */
  private static Stream<Draft> taught(
      Draft draft,
      Call call,
      int routes,
      BiFunction<Request, List<Lesson>, Stream<List<Lesson>>> ideas) {
    if (!(call.probe().backend() instanceof Backend.Service server)) {
      return Stream.empty();
    }
    Map<String, Exchange> latest = new LinkedHashMap<>();
    List<Exchange> exchanges = call.run().ownExchanges();
    for (int i = exchanges.size() - 1; i >= 0 && latest.size() < routes; i--) {
      latest.putIfAbsent(Lessons.routeOf(exchanges.get(i).request()), exchanges.get(i));
    }
    Lessons old = server.lessons();
    return latest.values().stream()
        .filter(each -> each.source() == Exchange.Source.GUESS)
        .map(Exchange::request)
        .flatMap(
            request -> {
              Lazy<Response> sofar = new Lazy<>(() -> new Guesser(old).answer(request));
              return ideas
                  .apply(request, old.of(request))
                  .map(lessons -> old.plus(request, lessons))
                  .filter(more -> !new Guesser(more).answer(request).equals(sofar.get()));
            })
        .map(more -> draft.in(draft.context().withServer(server.with(more))));
  }
}
