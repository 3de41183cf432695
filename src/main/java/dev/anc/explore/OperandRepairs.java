package dev.anc.explore;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.help.HelpOperand;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repairs of the values in a call, and of their number. */
record OperandRepairs(Values values, Behavior tool) {
  private static final int MAX_OPERANDS = 5;

  Stream<Draft> choice(Draft draft, Call call) {
    return choiceOf(call).flatMap(word -> replacing(draft, call, Value.of(word)));
  }

  private static Stream<String> choiceOf(Call call) {
    return call.diagnosis().needs(Need.Choice.class).limit(1).map(need -> need.values().get(0));
  }

  /** The error names an enumeration of the tool's code, and none of its values. */
  Stream<Draft> member(Draft draft, Call call) {
    return call.diagnosis().enumeration().flatMap(tool.material()::firstMemberOf).stream()
        .flatMap(word -> replacing(draft, call, Value.of(word)));
  }

  /** What it was to make is there already. */
  Stream<Draft> newName(Draft draft, Call call) {
    return blamed(draft, call)
        .filter(old -> call.diagnosis().has(Need.NewName.class) && !old.word().startsWith("other"))
        .limit(1)
        .map(old -> draft.replacing(old, old.other()));
  }

  /** One word stands in two places, and the second may be for a new name, as in a rename. */
  Stream<Draft> secondName(Draft draft, Call call) {
    List<Value> given = draft.operands();
    int last = given.size() - 1;
    return last > 0
            && given.indexOf(given.get(last)) < last
            && call.passedTheParser()
            && !draft.missesWhatItNames(call)
        ? Stream.of(withoutTheLast(draft).plus(given.get(last).other()))
        : Stream.empty();
  }

  Stream<Draft> type(Draft draft, Call call) {
    return call.diagnosis()
        .needs(Need.OtherValue.class)
        .limit(1)
        .flatMap(need -> Guess.all(need.type()))
        .flatMap(
            fresh ->
                draft
                    .values()
                    .filter(old -> old.isOfNoFormat() && fresh.isAFile())
                    .findFirst()
                    .map(old -> Stream.of(draft.replacing(old, fresh)))
                    .orElseGet(() -> replacing(draft, call, fresh)));
  }

  /** The error names a format, and the file that it blames is in another, or is not there. */
  Stream<Draft> format(Draft draft, Call call) {
    Diagnosis diagnosis = call.diagnosis();
    // A trace speaks of Python for other reasons.
    return FileFormats.namedIn(
            diagnosis.ownWords().stream().filter(word -> !word.equals("python")).toList())
        .filter(format -> !call.completed())
        .stream()
        .flatMap(
            format ->
                Stream.concat(blamed(draft, call), draft.values().filter(Value::isOfNoFormat))
                    .filter(old -> !old.word().endsWith("." + format))
                    .filter(
                        old ->
                            old.word().matches("\\w+\\.\\w+")
                                || (old.word().equals(Guess.WORD)
                                    && diagnosis.mentions(Guess.WORD)))
                    .limit(1)
                    .map(
                        old -> {
                          String name = old.word().replace(old.ending(), "") + "." + format;
                          return draft.replacing(
                              old, old.names() ? Value.file(name) : Value.of(name));
                        }));
  }

  /** The error lists several endings, and the call has a made-up file with another one. */
  Stream<Draft> ending(Draft draft, Call call) {
    List<String> endings = call.diagnosis().otherEndings();
    if (endings.size() < 2 || call.completed()) {
      return Stream.empty();
    }
    return Stream.concat(
            draft
                .values()
                .filter(old -> !old.ending().isEmpty() && call.diagnosis().mentions(old.ending())),
            blamed(draft, call))
        .filter(old -> old.isAMadeUpFile() || old.word().startsWith("out."))
        .limit(1)
        .flatMap(
            old ->
                endings.stream()
                    .limit(2)
                    .map(ending -> Parts.before(old.word(), ".") + "." + ending)
                    .map(
                        name ->
                            draft.replacing(
                                old,
                                old.names()
                                    ? Value.file(name, values.contents().best(name))
                                    : Value.of(name))));
  }

  Stream<Draft> count(Draft draft, Call call) {
    Diagnosis diagnosis = call.diagnosis();
    List<Value> given = draft.operands();
    List<HelpOperand> listed = draft.places();
    if (diagnosis.has(Need.FewerOperands.class) && !given.isEmpty()) {
      return Stream.of(withoutTheLast(draft));
    }
    if (given.isEmpty() && diagnosis.has(Need.Choice.class)) {
      return choiceOf(call).map(word -> draft.plus(Value.of(word)));
    }
    boolean wantsMore = diagnosis.has(Need.MoreOperands.class);
    if (!wantsMore && draft.missesWhatItNames(call)) {
      return Stream.empty();
    }
    boolean mayTakeMore =
        given.size() < listed.size()
            && (given.size() <= listed.stream().filter(HelpOperand::required).count()
                || (call.completed() && call.run().text().isBlank()))
            && (call.run().ownRequests().isEmpty() || diagnosis.question().isPresent());
    boolean onlyUsage = given.size() < 2 && !call.passedTheParser();
    int most = wantsMore && diagnosis.isBadUsage() ? MAX_OPERANDS : Math.max(2, listed.size());
    return given.size() < most && (wantsMore || mayTakeMore || onlyUsage)
        ? Stream.of(values.withNextOperand(draft))
        : Stream.empty();
  }

  /** It did not find what was named: an id that a call has printed may do, or a file. */
  Stream<Draft> existing(Draft draft, Call call) {
    // A server that makes its answers up has a record for every id.
    boolean mayHaveAWrongId =
        !call.gotMadeUpAnswers()
            && blamed(draft, call)
                .anyMatch(old -> draft.slotOf(old).filter(Guess::isId).isPresent());
    if (!call.diagnosis().has(Need.Existing.class) && !mayHaveAWrongId) {
      return Stream.empty();
    }
    List<String> said = call.diagnosis().ownWords();
    return blamed(draft, call)
        .filter(Value::names)
        .limit(1)
        .flatMap(
            old ->
                Stream.concat(
                        Stream.of(Value.file(old.word()))
                            .filter(file -> said.contains("file") || said.contains("path")),
                        Stream.concat(
                            values.memory().idsFor(draft.command()).stream()
                                .limit(2)
                                .map(Value::naming),
                            values.memory().names().stream()))
                    .map(fresh -> draft.replacing(old, fresh)));
  }

  /** Its server lists a record with the usual name, and none with the name from an example. */
  Stream<Draft> listed(Draft draft, Call call) {
    Value usual = Value.naming(Guess.WORD);
    return draft
        .values()
        .filter(
            old ->
                call.gotMadeUpAnswers() && old.files().isEmpty() && !old.word().equals(Guess.WORD))
        .filter(old -> !call.completed() && call.diagnosis().mentions(old.word()))
        .limit(1)
        .map(old -> draft.replacing(old, usual));
  }

  /** What the tool's own completion offers for the last operand, or for one more. */
  Stream<Draft> completed(Draft draft, Call call) {
    boolean wantsMore = call.diagnosis().has(Need.MoreOperands.class);
    if (call.progress() == Progress.REACHED_SERVER
        || (draft.operands().isEmpty() && !wantsMore)
        || call.diagnosis().wantsSetUp()) {
      return Stream.empty();
    }
    Draft shorter = wantsMore ? draft : withoutTheLast(draft);
    return tool.completions(shorter.probe()).stream()
        .limit(2)
        .map(word -> shorter.plus(Value.naming(word)));
  }

  /** The next values that the sources have for the one that it may not like. */
  Stream<Draft> otherValue(Draft draft, Call call) {
    return Stream.concat(
            blamed(draft, call), draft.operands().stream().filter(old -> !old.isAFile()))
        .filter(old -> call.progress() != Progress.REACHED_SERVER && !call.diagnosis().wantsSetUp())
        .distinct()
        .limit(2)
        .flatMap(
            old ->
                draft.slotOf(old).stream()
                    .flatMap(
                        slot ->
                            Stream.of(
                                    Guess.all(slot, draft.command()),
                                    values.memory().names().stream().limit(1),
                                    values.memory().idsFor(draft.command()).stream()
                                        .limit(1)
                                        .map(Value::naming),
                                    values.all(slot, draft.command()).limit(3))
                                .flatMap(some -> some))
                    .map(fresh -> draft.replacing(old, fresh)));
  }

  /** Without an operand that was only given in case it is wanted. */
  Stream<Draft> fewer(Draft draft, Call call) {
    long required = draft.places().stream().filter(HelpOperand::required).count();
    return draft.operands().size() > required && !call.diagnosis().has(Need.MoreOperands.class)
        ? Stream.of(withoutTheLast(draft))
        : Stream.empty();
  }

  private static Draft withoutTheLast(Draft draft) {
    return draft.withOperands(draft.operands().subList(0, draft.operands().size() - 1));
  }

  /** One word may stand in several places, and then the error names the place. */
  private static Stream<Draft> replacing(Draft draft, Call call, Value fresh) {
    Diagnosis diagnosis = call.diagnosis();
    List<Value> given = draft.operands();
    return Stream.concat(
            IntStream.range(0, given.size())
                .filter(
                    i ->
                        diagnosis.mentions(given.get(i).word())
                            && diagnosis.mentions(draft.slot(i).name()))
                .mapToObj(i -> draft.withOperand(i, fresh)),
            Stream.concat(
                draft.options().entrySet().stream()
                    .filter(option -> !option.getValue().equals(Draft.NO_VALUE))
                    .map(Map.Entry::getKey)
                    .filter(
                        name -> diagnosis.mentions(name) || diagnosis.mentions(Words.kebab(name)))
                    .map(name -> draft.with(name, fresh)),
                blamed(draft, call).map(old -> draft.replacing(old, fresh))))
        .limit(1);
  }

  /** The values that the message names, and then the last operand. */
  private static Stream<Value> blamed(Draft draft, Call call) {
    List<Value> operands = draft.operands();
    return Stream.concat(
        draft.values().filter(value -> call.diagnosis().mentions(value.word())),
        operands.stream().skip(Math.max(0, operands.size() - 1)));
  }
}
