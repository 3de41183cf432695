package dev.anc.explore;

import dev.anc.diagnose.MadeUp;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.help.HelpVariable;
import dev.anc.probe.Backend;
import java.util.stream.Stream;

/** Repairs of what is around a call: its server, files, variables and stdin. */
record ContextRepairs(Values values) {
  Stream<Draft> server(Draft draft, Call call) {
    Run run = call.run();
    if (run.probe().backend() == null
        && run.seen().traces().triedNetwork()
        && !isTurnedDown(call)) {
      return Stream.of(draft.in(draft.context().withServer(Backend.named("ok"))));
    }
    return call.diagnosis()
        .needs(Need.ServerAnswer.class)
        .filter(Need.ServerAnswer::wantsAList)
        .map(need -> draft.in(draft.context().withServer(new Backend.EmptyList())));
  }

  /** A tool may look for an update before it parses. */
  private static boolean isTurnedDown(Call call) {
    return !call.passedTheParser() && !call.diagnosis().needs().isEmpty();
  }

  Stream<Draft> file(Draft draft, Call call) {
    return call.diagnosis()
        .needs(Need.MissingFile.class)
        .map(Need.MissingFile::path)
        .filter(path -> !path.contains(MadeUp.WORD) && !path.startsWith("~"))
        .filter(path -> !call.probe().surroundings().files().containsKey(path))
        .limit(1)
        .map(path -> draft.in(draft.context().withFiles(Value.file(path).files())));
  }

  Stream<Draft> variable(Draft draft, Call call) {
    return unset(draft, call, call.diagnosis().needs(Need.Variable.class).map(Need.Variable::name))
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
    if (call.completed() || !call.run().ownRequests().isEmpty()) {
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

  private static Stream<Draft> unset(Draft draft, Call call, Stream<String> names) {
    return names
        .filter(name -> !call.probe().env().containsKey(name))
        .map(
            name ->
                draft.in(
                    draft
                        .context()
                        .withVariable(name, Guess.of(Slot.named(name), draft.command()))));
  }

  Stream<Draft> input(Draft draft, Call call) {
    return call.diagnosis().needs(Need.Input.class).map(need -> draft.fed());
  }
}
