package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.evidence.Example;
import dev.anc.evidence.Offer;
import dev.anc.help.HelpOperand;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A call in the making.
 *
 * @param options the command's own, by name; one that takes no value has an empty word
 * @param input the text on its stdin; empty for none
 */
record Draft(
    Command command,
    Setting setting,
    List<Value> operands,
    Map<String, Value> options,
    String input) {
  static final Value NO_VALUE = Value.of("");

  Draft(Command command, Setting setting, List<Value> operands) {
    this(command, setting, operands, Map.of(), "");
  }

  Probe probe() {
    List<String> args = new ArrayList<>();
    setting.options().values().forEach(args::addAll);
    args.addAll(command.path());
    options.forEach((name, value) -> args.addAll(words(name, value)));
    operands.forEach(operand -> args.add(operand.word()));
    Map<String, String> files = new HashMap<>();
    values().forEach(value -> files.putAll(value.files()));
    Probe probe = setting.withFiles(files).probe().withArgs(args);
    return input.isEmpty() ? probe : probe.withInput(input);
  }

  private List<String> words(String name, Value value) {
    return value.equals(NO_VALUE)
        ? List.of(name)
        : command
            .offer(name)
            .map(offer -> offer.with(value.word()))
            .orElse(List.of(name, value.word()));
  }

  Stream<Value> values() {
    return Stream.concat(operands.stream(), options.values().stream())
        .filter(value -> !value.equals(NO_VALUE));
  }

  boolean has(Offer offer) {
    return offer.option().names().stream()
        .anyMatch(name -> options.containsKey(name) || setting.options().containsKey(name));
  }

  Draft in(Setting changed) {
    return new Draft(command, changed, operands, options, input);
  }

  Draft withOperands(List<Value> changed) {
    return new Draft(command, setting, changed, options, input);
  }

  /** With an example's text on stdin, or a small one in the format that the help speaks of. */
  Draft fed() {
    String text =
        Example.inputOf(command).orElseGet(() -> Samples.text(Samples.endingFor(command)));
    return new Draft(command, setting, operands, options, text);
  }

  Draft plus(Value operand) {
    return withOperands(Stream.concat(operands.stream(), Stream.of(operand)).toList());
  }

  /** An option of the top level goes into the setting, where other commands may share it. */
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
    return in(setting.withOption(name, offer.with(value.word())).withFiles(value.files()));
  }

  Draft with(String option, Value value) {
    Map<String, Value> all = new TreeMap<>(options);
    all.put(option, value);
    return new Draft(command, setting, operands, all, input);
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
    List<Value> changed = new ArrayList<>(operands);
    changed.set(at, fresh);
    return withOperands(changed);
  }

  /** The place of the operand with this index. */
  Slot slot(int index) {
    List<HelpOperand> listed = command.operands();
    return listed.isEmpty()
        ? Slot.UNNAMED
        : Slot.of(listed.get(Math.min(index, listed.size() - 1)));
  }
}
