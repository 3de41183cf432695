package dev.anc.explore;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.material.ShownCall;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whole calls from the help and the documents, as fresh starts for a command that did not work. */
record ShownStarts(Values values, SetUpRepairs steps) {
  private static final int MAX_STARTS = 3;

  /** The simplest first, each in the state that the calls before it in its block leave. */
  Stream<Draft> of(Command command, Context context) {
    return Stream.concat(
            values.shown().inHelp(command).stream(), values.shown().inDocuments(command).stream())
        .filter(call -> isKnown(command, Arguments.of(command, call.args())))
        .filter(call -> call.args().stream().noneMatch(word -> word.startsWith("[-")))
        .sorted(
            Comparator.comparing(
                call -> call.args().size() == command.path().size() && call.before().isEmpty()))
        .map(call -> Map.entry(call, draft(call, command, context)))
        .filter(distinctBy(each -> each.getValue().probe()))
        .limit(MAX_STARTS)
        .map(each -> steps.afterAll(each.getValue(), each.getKey().before()));
  }

  private static <T> Predicate<T> distinctBy(Function<T, Object> key) {
    Set<Object> seen = new HashSet<>();
    return item -> seen.add(key.apply(item));
  }

  /**
   * With an option that the help does not list it may be of another version, and a dry run does no
   * work.
   */
  private static boolean isKnown(Command command, Arguments given) {
    return given.options().keySet().stream()
        .allMatch(
            name ->
                command
                    .offer(name)
                    .filter(
                        offer ->
                            !OptionRole.DRY_RUN.isPlayedBy(offer.option())
                                && !OptionRole.WAIT.isPlayedBy(offer.option()))
                    .isPresent());
  }

  private Draft draft(ShownCall call, Command command, Context context) {
    ShownValues shown = new ShownValues(each -> List.of(), values.contents());
    Context around = context;
    for (Map.Entry<String, String> variable : new TreeMap<>(call.env()).entrySet()) {
      around =
          Guess.maySet(variable.getKey())
              ? around.withVariable(
                  variable.getKey(), Value.of(ShownValues.reachable(variable.getValue())))
              : around;
    }
    Arguments given = Arguments.of(command, call.args());
    Draft draft = new Draft(command, around, List.of());
    for (String word : given.operands()) {
      Optional<Value> value =
          word.equals("-")
              ? Optional.of(Value.of(word))
              : shown.value(word, draft.slot(draft.operands().size()), command);
      draft = value.isPresent() ? draft.plus(value.get()) : values.withNextOperand(draft);
    }
    for (Map.Entry<String, String> option : given.options().entrySet()) {
      Offer offer = command.offer(option.getKey()).orElseThrow();
      Optional<Value> value =
          option.getValue().isEmpty()
              ? Optional.of(Draft.NO_VALUE)
              : shown.value(option.getValue(), Slot.of(offer.option()), command);
      draft = value.isPresent() ? draft.with(offer, value.get()) : values.with(draft, offer);
    }
    return draft.withInput(
        call.inputFile().isEmpty()
            ? call.input()
            : Values.text(values.contents().best(call.inputFile())));
  }
}
