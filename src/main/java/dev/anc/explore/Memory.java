package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.probe.service.Lessons;
import dev.anc.text.Content;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that earlier calls were given, and the ids that they printed. */
final class Memory implements ValueSource {
  private static final int MAX_IDS = 3;
  private static final Set<String> ID_FIELDS =
      Words.set("id short-id uuid key slug number hash name title");

  /** As in "Created pin_7301" or "snapshot 4f2a91c0 saved". */
  private static final Pattern ID_IN_PROSE =
      Pattern.compile(
          "(?<![\\w./:-])(?:#(\\d{1,9})|([A-Za-z]{1,12}(?:[_-]\\w*\\d\\w*|\\d{3,9})|(?=[a-f-]*\\d)[0-9a-f][0-9a-f-]{5,63}))(?![\\w/:-]|\\.\\w)");

  private static final Pattern WORD = Pattern.compile("\\w[\\w.:/@-]{0,99}");

  private record Id(Command source, String word) {}

  private final Map<String, Value> byPlaceholder = new HashMap<>();
  private final List<Id> ids = new ArrayList<>();

  /** Lists of what is built into the tool. Their names are no first guess for a record's id. */
  private final Set<Command> catalogues = new HashSet<>();

  private @Nullable Content sample;
  private Lessons lessons = Lessons.NONE;

  /** One that knows the same, and learns for itself from now on. */
  Memory copy() {
    Memory copy = new Memory();
    copy.byPlaceholder.putAll(byPlaceholder);
    copy.ids.addAll(ids);
    copy.catalogues.addAll(catalogues);
    copy.sample = sample;
    copy.lessons = lessons;
    return copy;
  }

  @Override
  public Stream<Value> of(Slot slot, Command command) {
    return Stream.concat(
        Stream.ofNullable(byPlaceholder.get(slot.key()))
            .filter(known -> slot.choices().isEmpty() || slot.choices().contains(known.word()))
            .filter(
                known ->
                    !known.isAFile()
                        || FileFormats.namedIn(slot.description()).stream()
                            .allMatch(known.word()::endsWith)),
        idsFor(command, id -> !catalogues.contains(id.source()) || isOfItsResource(id, command))
            .stream()
            .filter(id -> Guess.isId(slot))
            .map(Value::naming));
  }

  /** Ids that calls have printed, those from the command's own resource first. */
  List<String> idsFor(Command command) {
    return idsFor(command, id -> true);
  }

  private static boolean isOfItsResource(Id id, Command command) {
    return Resource.of(id.source()).equals(Resource.of(command));
  }

  private List<String> idsFor(Command command, Predicate<Id> suits) {
    return ids.stream()
        .filter(suits)
        .sorted(Comparator.comparing(id -> !isOfItsResource(id, command)))
        .map(Id::word)
        .distinct()
        .limit(MAX_IDS)
        .toList();
  }

  /** The names that calls have given to what they made. */
  List<Value> names() {
    return new TreeMap<>(byPlaceholder)
        .values().stream()
            .filter(value -> value.names() && value.files().isEmpty())
            .distinct()
            .limit(MAX_IDS)
            .toList();
  }

  /** Keeps the values of a call that made something, for the same placeholders elsewhere. */
  void learn(Draft draft) {
    for (int i = 0; i < draft.operands().size(); i++) {
      byPlaceholder.putIfAbsent(draft.slot(i).key(), draft.operands().get(i));
    }
    draft
        .options()
        .forEach(
            (name, value) -> {
              if (!value.equals(Draft.NO_VALUE)) {
                byPlaceholder.putIfAbsent(Slot.named(name).key(), value);
              }
            });
  }

  /** The first of the project's files that a command has worked on. */
  Optional<Content> sample() {
    return Optional.ofNullable(sample);
  }

  void learnSample(Solution solution) {
    if (sample == null && solution.best().worked()) {
      sample =
          solution.draft().operands().stream()
              .filter(Value::isAFile)
              .flatMap(file -> file.files().values().stream())
              // One from a document has a line in its origin, and no name of its own.
              .filter(content -> !content.origin().isEmpty() && !content.origin().contains(":"))
              .findFirst()
              .orElse(null);
    }
  }

  /** How the server answered on the routes that a command got past. */
  Lessons lessons() {
    return lessons;
  }

  /** The first to get past a route decides. A call that did not work stopped at its last one. */
  void learnLessons(Call call) {
    if (call.probe().backend() instanceof Backend.Service server) {
      List<Request> asked = call.run().ownRequests();
      String stoppedAt =
          call.worked() || asked.isEmpty() ? "" : Lessons.routeOf(asked.get(asked.size() - 1));
      List<Request> passed =
          asked.stream().filter(request -> !Lessons.routeOf(request).equals(stoppedAt)).toList();
      lessons = lessons.filledFrom(server.lessons().onTheFormOf(passed));
    }
  }

  /** Keeps the ids that a call printed. Those from JSON are surer, and go first. */
  void learnIds(Command source, Run run) {
    List<Id> named =
        JsonRuns.valuesIn(Printable.cut(run.out(), 100_000)).stream()
            .flatMap(value -> idFields(value, 0))
            .limit(MAX_IDS)
            .map(word -> new Id(source, word))
            .toList();
    ids.addAll(0, named);
    ID_IN_PROSE
        .matcher(Printable.cut(run.text(), 2000))
        .results()
        .map(found -> Objects.requireNonNullElse(found.group(1), found.group()))
        .filter(word -> named.isEmpty() && !word.matches("\\d{4}-\\d\\d-\\d\\d"))
        .limit(2)
        .forEach(word -> ids.add(new Id(source, word)));
  }

  /** Keeps how a list begins its last row, which no heading is. */
  void learnLastRow(Call call) {
    Command list = call.command();
    if (call.proof() == Proof.OWN_ANSWER) {
      catalogues.add(list);
    }
    Escapes.strip(Printable.cut(call.run().out(), 2000))
        .lines()
        .map(line -> line.strip().split("\t|  | \\| ", 2)[0])
        .map(cell -> cell.startsWith("/") ? cell.substring(1) : cell)
        .filter(cell -> WORD.matcher(cell).matches() && !cell.endsWith(":") && !cell.endsWith("."))
        .reduce((earlier, later) -> later)
        .ifPresent(word -> ids.add(new Id(list, word)));
  }

  private static Stream<String> idFields(JsonNode value, int depth) {
    Optional<String> own =
        value.properties().stream()
            .filter(
                field ->
                    ID_FIELDS.contains(Words.kebab(field.getKey()))
                        || field.getKey().endsWith("_id"))
            .sorted(Comparator.comparing(field -> !field.getKey().equalsIgnoreCase("id")))
            .map(Map.Entry::getValue)
            .filter(field -> field.isTextual() || field.isIntegralNumber())
            .map(JsonNode::asText)
            .filter(word -> WORD.matcher(word).matches())
            .findFirst();
    return own.isPresent() || depth > 2
        ? own.stream()
        : value.valueStream().limit(20).flatMap(inner -> idFields(inner, depth + 1));
  }
}
