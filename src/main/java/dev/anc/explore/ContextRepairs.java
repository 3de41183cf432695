package dev.anc.explore;

import dev.anc.diagnose.MadeUp;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Secrets;
import dev.anc.help.HelpVariable;
import dev.anc.material.Documents;
import dev.anc.probe.service.Markers;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Repairs of what is around a call: its variables and stdin. */
record ContextRepairs(Values values, Documents documents) {
  Stream<Draft> variable(Draft draft, Call call) {
    return call.diagnosis()
        .needs(Need.Variable.class)
        .flatMap(
            need ->
                need.value().isEmpty()
                    ? unset(draft, call, Stream.of(need.name()))
                    : Stream.of(
                        draft.in(
                            draft.context().withVariable(need.name(), Value.of(need.value())))))
        .limit(1);
  }

  /** It wants a secret and does not say how to give one, but its help may. */
  Stream<Draft> credential(Draft draft, Call call) {
    if (!call.diagnosis().has(Need.Credential.class)) {
      return Stream.empty();
    }
    Stream<Draft> options =
        draft
            .command()
            .offers()
            .filter(
                offer ->
                    offer.option().takesValue()
                        && Secrets.isSecretName(offer.option().name().replace("-file", ""))
                        && !draft.has(offer))
            .map(offer -> values.with(draft, offer));
    return Stream.concat(documentedKey(draft, call), options).limit(1);
  }

  /** Whatever a failure says, a variable for a key that the help names may be what it lacks. */
  Stream<Draft> documentedKey(Draft draft, Call call) {
    boolean isAboutItsWords =
        !call.passedTheParser() && !call.diagnosis().wantsSetUp() && !speaksOfAKey(call);
    if (call.completed() || isAboutItsWords || !call.run().ownRequests().isEmpty()) {
      return Stream.empty();
    }
    return unset(draft, call, draft.command().lineage().flatMap(ContextRepairs::keys)).limit(1);
  }

  private static Stream<String> keys(Command command) {
    return Stream.concat(
        Secrets.variables(command).stream(),
        command.page().variables().stream()
            .map(HelpVariable::name)
            .filter(name -> name.endsWith("_KEY")));
  }

  /** Each with the value that a document exports, or else with a guess. */
  private Stream<Draft> unset(Draft draft, Call call, Stream<String> names) {
    return names
        .filter(name -> !call.probe().env().containsKey(name))
        .map(
            name ->
                draft.in(
                    draft
                        .context()
                        .withVariable(
                            name,
                            Optional.ofNullable(documents.variables().get(name))
                                .filter(word -> !word.startsWith("/") && !word.startsWith("<"))
                                .map(word -> Value.of(ShownValues.reachable(word)))
                                .orElseGet(() -> Guess.of(Slot.named(name), draft.command())))));
  }

  /**
   * Whatever a failure says, a variable with the tool's name that the documents export may help.
   */
  Stream<Draft> exported(Draft draft, Call call) {
    String prefix =
        Words.kebab(call.run().executable().name()).replace('-', '_').toUpperCase(Locale.ROOT)
            + "_";
    Stream<String> names =
        new TreeMap<>(documents.variables())
            .keySet().stream().filter(name -> name.startsWith(prefix));
    return call.progress() == Progress.FAILED ? unset(draft, call, names).limit(1) : Stream.empty();
  }

  /**
   * A database may be wanted as an address, and to some drivers three slashes start from the root.
   */
  Stream<Draft> otherDatabase(Draft draft, Call call) {
    return Stream.concat(
        draft
            .values()
            .filter(value -> value.word().equals(Guess.WORD + ".db") && call.run().failed())
            .map(file -> draft.replacing(file, Value.of(Guess.DATABASE))),
        Stream.of("//", "")
            .flatMap(
                slashes ->
                    reworded(
                        draft,
                        call,
                        word ->
                            word.replace(Guess.DATABASE, Guess.DATABASE.replace("///", slashes)))));
  }

  /** A tool may check the form of a key before it sends that. */
  Stream<Draft> otherSecret(Draft draft, Call call) {
    boolean mayDislikeItsForm =
        call.run().ownRequests().isEmpty()
            && !call.run().seen().traces().triedNetwork()
            && (call.diagnosis().has(Need.Credential.class) || speaksOfAKey(call));
    if (!mayDislikeItsForm) {
      return Stream.empty();
    }
    return Stream.of(MadeUp.hex(32), Markers.uuid(0), Guess.WORD + ":" + MadeUp.hex(32))
        .flatMap(key -> reworded(draft, call, word -> word.replace(Guess.SECRET, key)));
  }

  Stream<Draft> refusedSecret(Draft draft, Call call) {
    return call.diagnosis().isBadUsage() && speaksOfAKey(call)
        ? otherSecret(draft, call)
        : Stream.empty();
  }

  private static boolean speaksOfAKey(Call call) {
    return !Collections.disjoint(Words.of(call.diagnosis().message()), Set.of("key", "token"));
  }

  /** Help may say "server" where the tool wants its whole address. */
  Stream<Draft> wholeAddress(Draft draft, Call call) {
    return call.run().seen().traces().triedNetwork()
        ? Stream.empty()
        : reworded(draft, call, word -> word.equals(Guess.HOST) ? "https://" + word : word);
  }

  private static Stream<Draft> reworded(Draft draft, Call call, UnaryOperator<String> change) {
    Context context = draft.context();
    Map<String, List<String>> options = new TreeMap<>(context.options());
    options.replaceAll((name, words) -> words.stream().map(change).toList());
    Map<String, String> env = new TreeMap<>(context.probe().env());
    env.replaceAll((name, value) -> change.apply(value));
    Draft changed = draft.in(new Context(context.probe().withOnlyEnv(env), options));
    for (Value value :
        draft.values().filter(each -> !change.apply(each.word()).equals(each.word())).toList()) {
      changed = changed.replacing(value, Value.of(change.apply(value.word())));
    }
    return Stream.of(changed).filter(other -> call.run().failed());
  }

  Stream<Draft> input(Draft draft, Call call) {
    return call.diagnosis().needs(Need.Input.class).map(need -> values.fed(draft));
  }

  /** A command that had nothing to work on may be a filter. */
  Stream<Draft> asAFilter(Draft draft, Call call) {
    boolean mayWantInput =
        draft.input().isEmpty()
            && draft.namesNoFile()
            && (call.progress() == Progress.ENDED
                || (call.progress() == Progress.FAILED
                    && (draft.operands().isEmpty() || Intent.speaksOfStdin(call.command()))
                    && !draft.missesWhatItNames(call)))
            && !call.proof().isOfFailure()
            && call.proof() != Proof.WAITS
            && (call.proof() == Proof.LACKED_INPUT || !call.run().seen().traces().triedNetwork())
            && !call.diagnosis().wantsSetUp()
            && call.diagnosis().question().isEmpty()
            && !Intent.isInteractive(call.command())
            && !Intent.runsAProgram(call.command());
    return mayWantInput ? Stream.of(values.fed(draft)) : Stream.empty();
  }
}
