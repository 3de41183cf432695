package dev.anc.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses values, from the best source that has one: a scenario or an earlier call, the examples in
 * help, the choices, and at last a guess. It learns only between the waves of calls, so that their
 * order changes nothing.
 */
final class Values {
  private static final int MAX_IDS = 3;
  private static final Pattern ID_FIELD =
      Pattern.compile("(?:short-)?id|uuid|key|slug|number|hash|name");

  /** As in "Created pin_7301" or "snapshot 4f2a91c0 saved". */
  private static final Pattern ID_IN_PROSE =
      Pattern.compile(
          "(?<![\\w./:-])(?:#(\\d{1,9})|([A-Za-z]{1,12}[_-]\\w*\\d\\w*|(?=[a-f-]*\\d)[0-9a-f][0-9a-f-]{5,63}))(?![\\w/:-]|\\.\\w)");

  /** No server listens there, and the stand-in server answers only for a name. */
  private static final Pattern THIS_MACHINE =
      Pattern.compile("(?<![\\w.])(?:localhost|127\\.0\\.0\\.1):\\d+(?=/)");

  private record Id(Command source, String word) {}

  private final Map<String, Value> byPlaceholder = new HashMap<>();
  private final List<Id> ids = new ArrayList<>();

  /**
   * A first call: what is required, and for a command that changes something, its first operand.
   */
  Draft draft(Command command, Context context) {
    Draft draft = new Draft(command, context, List.of());
    List<HelpOperand> listed = draft.places();
    int wanted = (int) listed.stream().filter(HelpOperand::required).count();
    if (wanted == 0
        && !listed.isEmpty()
        && (Stage.of(command) == Stage.CREATE
            || CommandRole.WRITE.isPlayedBy(command)
            || Intent.runsAProgram(command)
            || command.isRoot())
        && Stage.of(command) != Stage.SET_UP) {
      wanted = 1;
    }
    while (draft.operands().size() < wanted) {
      draft = withNextOperand(draft);
    }
    for (Offer offer : command.offers().filter(each -> each.option().required()).toList()) {
      draft = draft.has(offer) || !offer.option().takesValue() ? draft : with(draft, offer);
    }
    return draft;
  }

  Draft withNextOperand(Draft draft) {
    int index = draft.operands().size();
    Stream<String> shown =
        Arguments.ofExamples(draft.command()).stream()
            .filter(example -> example.operands().size() > index)
            .map(example -> example.operands().get(index));
    return draft.plus(choose(draft.slot(index), draft.command(), shown));
  }

  Draft with(Draft draft, Offer offer) {
    HelpOption option = offer.option();
    if (option.arity() != HelpOption.Arity.REQUIRED) {
      return draft.with(offer, Draft.NO_VALUE);
    }
    Stream<String> shown =
        Arguments.ofExamples(draft.command()).stream()
            .flatMap(example -> example.valueOf(option).stream());
    return draft.with(offer, choose(Slot.of(option), draft.command(), shown));
  }

  private Value choose(Slot slot, Command command, Stream<String> shown) {
    Value guess = Guess.of(slot, command);
    Value known = byPlaceholder.get(slot.key());
    if (known != null && (slot.choices().isEmpty() || slot.choices().contains(known.word()))) {
      return known;
    }
    if (Guess.isId(slot) && !idsFor(command).isEmpty()) {
      return Value.naming(idsFor(command).get(0));
    }
    return shown
        .filter(
            word ->
                !word.matches("-|[A-Z_]{3,}|[/~].*|\\.\\..*|.*\\*.*")
                    && !Intent.namesAProgram(slot.name()))
        .findFirst()
        .map(word -> like(guess, THIS_MACHINE.matcher(word).replaceFirst(Guess.HOST)))
        .orElse(guess);
  }

  /** A word from elsewhere, with a file behind it if it needs one. */
  private static Value like(Value guess, String word) {
    if (word.equals(".") || word.contains("://")) {
      return Value.of(word);
    }
    if (guess.files().isEmpty()) {
      return guess.names() && Samples.isFileName(word)
          ? Value.file(word)
          : new Value(word, Map.of(), guess.names());
    }
    return guess.files().containsKey(guess.word()) && !word.endsWith("/")
        ? Value.file(word)
        : Value.folder(word);
  }

  /** Ids that calls have printed, those from the command's own group first. */
  List<String> idsFor(Command command) {
    return ids.stream()
        .sorted(Comparator.comparing(id -> !group(id.source()).equals(group(command))))
        .map(Id::word)
        .distinct()
        .limit(MAX_IDS)
        .toList();
  }

  private static List<String> group(Command command) {
    return command.path().subList(0, Math.max(0, command.path().size() - 1));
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

  private static Stream<String> idFields(JsonNode value, int depth) {
    Optional<String> own =
        value.properties().stream()
            .filter(
                field ->
                    ID_FIELD.matcher(Words.kebab(field.getKey())).matches()
                        || field.getKey().endsWith("_id"))
            .sorted(Comparator.comparing(field -> !field.getKey().equalsIgnoreCase("id")))
            .map(Map.Entry::getValue)
            .filter(field -> field.isTextual() || field.isIntegralNumber())
            .map(JsonNode::asText)
            .filter(word -> word.matches("\\w[\\w.:/@-]{0,99}"))
            .findFirst();
    return own.isPresent() || depth > 2
        ? own.stream()
        : value.valueStream().limit(20).flatMap(inner -> idFields(inner, depth + 1));
  }
}
