package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Offer;
import dev.anc.help.HelpOperand;
import dev.anc.probe.Probe;
import dev.anc.text.Content;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A call in the making.
 *
 * @param operands those that stand before the command's name come first
 * @param options the command's own, by name; one that takes no value has an empty word
 * @param input the text on its stdin; empty for none
 */
record Draft(
    Command command,
    Context context,
    List<Value> operands,
    Map<String, Value> options,
    String input) {
  static final Value NO_VALUE = Value.of("");

  private static final Set<String> UPDATES = Words.set("update edit modify patch");

  /** So many of a call's values are also tried as missing. */
  private static final int MAX_NAMED = 2;

  Draft(Command command, Context context, List<Value> operands) {
    this(command, context, operands, Map.of(), "");
  }

  Probe probe() {
    List<String> args = new ArrayList<>();
    context.options().values().forEach(args::addAll);
    int leading = 0;
    for (int depth = 1; depth <= command.path().size(); depth++) {
      int before = command.operandsBefore(depth).size();
      operands.stream().skip(leading).limit(before).forEach(operand -> args.add(operand.word()));
      leading += before;
      args.add(command.path().get(depth - 1));
      args.addAll(optionsAt(depth));
    }
    args.addAll(optionsAt(0));
    operands.stream().skip(leading).forEach(operand -> args.add(operand.word()));
    Map<String, Content> files = new HashMap<>();
    values().forEach(value -> files.putAll(value.files()));
    Probe probe = context.withFiles(files).probe().withArgs(args);
    return input.isEmpty() ? probe : probe.withInput(input);
  }

  /**
   * The words for the options that only the group at this depth takes, or with 0 for all others.
   */
  private List<String> optionsAt(int depth) {
    return options.entrySet().stream()
        .filter(option -> depthOf(option.getKey()) == depth)
        .flatMap(option -> words(option.getKey(), option.getValue()).stream())
        .toList();
  }

  private int depthOf(String option) {
    return command
        .offer(option)
        .filter(offer -> !offer.isPromisedFor(command))
        .map(offer -> offer.command().path().size())
        .orElse(0);
  }

  private List<String> words(String name, Value value) {
    return value.equals(NO_VALUE)
        ? List.of(name)
        : command
            .offer(name)
            .filter(offer -> offer.option().takesValue())
            .map(offer -> offer.with(value.word()))
            .orElse(List.of(name, value.word()));
  }

  Stream<Value> values() {
    return Stream.concat(operands.stream(), options.values().stream())
        .filter(value -> !value.equals(NO_VALUE));
  }

  /**
   * Whether it is an update that only names its record, although there are options for what to set.
   */
  boolean hasNothingToSet() {
    return command.isNamedWith(UPDATES)
        && input.isEmpty()
        && namesNoFile()
        && options.keySet().stream().allMatch(name -> Guess.isId(Slot.named(name)))
        && (operands.size() <= 1
            || IntStream.range(0, operands.size()).allMatch(i -> Guess.isId(slot(i))))
        && settable().findAny().isPresent();
  }

  /** The command's own options for a value that it does not have by default. */
  Stream<Offer> settable() {
    return command.particularOptions().stream()
        .filter(
            option ->
                option.takesValue()
                    && option.defaultValue().isEmpty()
                    && !JsonSwitch.selectsFormat(option))
        .map(option -> new Offer(command, option))
        .filter(offer -> !has(offer));
  }

  boolean namesNoFile() {
    return values().allMatch(value -> value.files().isEmpty());
  }

  /** The first values that name something which must exist. */
  Stream<Value> named() {
    return values().filter(Value::names).distinct().limit(MAX_NAMED);
  }

  /** The places for operands that help shows, in the order of the call. */
  List<HelpOperand> places() {
    return Stream.concat(command.leadingOperands().stream(), command.operands().stream()).toList();
  }

  /** Whether the call's error is that one of its values names nothing. */
  boolean missesWhatItNames(Call call) {
    return call.diagnosis().has(Need.Existing.class)
        && values().anyMatch(value -> call.diagnosis().mentions(value.word()));
  }

  boolean has(Offer offer) {
    return offer.option().names().stream()
        .anyMatch(name -> options.containsKey(name) || context.options().containsKey(name));
  }

  Draft in(Context changed) {
    return new Draft(command, changed, operands, options, input);
  }

  Draft withOperands(List<Value> changed) {
    return new Draft(command, context, changed, options, input);
  }

  Draft withInput(String text) {
    return new Draft(command, context, operands, options, text);
  }

  Draft plus(Value operand) {
    return withOperands(Stream.concat(operands.stream(), Stream.of(operand)).toList());
  }

  /** An option of the top level goes into the context, where other commands may share it. */
  Draft with(Offer offer, Value value) {
    String name = offer.option().name();
    Optional<Offer> atTheTop =
        command
            .lineage()
            .filter(Command::isRoot)
            .flatMap(Command::ownOffers)
            .filter(each -> each.option().name().equals(name))
            .findFirst();
    if (command.isRoot()
        || value.equals(NO_VALUE)
        || atTheTop
            .filter(each -> each.option().description().equals(offer.option().description()))
            .isEmpty()) {
      return with(name, value);
    }
    return in(context.withOption(name, offer.with(value.word())).withFiles(value.files()));
  }

  Draft with(String option, Value value) {
    Map<String, Value> all = new TreeMap<>(options);
    all.put(option, value);
    return new Draft(command, context, operands, all, input);
  }

  /** With another value in the first place that has this one. */
  Draft replacing(Value old, Value fresh) {
    int at = operands.indexOf(old);
    if (at < 0) {
      return options.entrySet().stream()
          .filter(each -> each.getValue().equals(old))
          .findFirst()
          .map(each -> with(each.getKey(), fresh))
          .orElse(this);
    }
    return withOperand(at, fresh);
  }

  Draft withOperand(int at, Value fresh) {
    List<Value> changed = new ArrayList<>(operands);
    changed.set(at, fresh);
    return withOperands(changed);
  }

  /** The place of the operand with this index. */
  Slot slot(int index) {
    List<HelpOperand> listed = places();
    return listed.isEmpty()
        ? Slot.unnamed(index, command)
        : Slot.of(listed.get(Math.min(index, listed.size() - 1)), index);
  }

  /** The place that has this value. */
  Optional<Slot> slotOf(Value value) {
    return operands.contains(value)
        ? Optional.of(slot(operands.indexOf(value)))
        : options.entrySet().stream()
            .filter(each -> each.getValue().equals(value))
            .flatMap(each -> command.offer(each.getKey()).stream())
            .map(offer -> Slot.of(offer.option()))
            .findFirst();
  }
}
