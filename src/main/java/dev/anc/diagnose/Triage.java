package dev.anc.diagnose;

import dev.anc.diagnose.Diagnosis.Kind;
import dev.anc.probe.Stub;
import java.util.List;
import java.util.Optional;

/** Decides which kind of run it was. What was seen counts before what was said. */
final class Triage {
  private static final List<ErrorParser> PARSERS =
      List.of(
          new ArgparseErrors(),
          new ClickErrors(),
          new TyperErrors(),
          new CommanderErrors(),
          new OclifErrors(),
          new CobraErrors(),
          new UrfaveErrors(),
          new ClapErrors(),
          new PicocliErrors(),
          new YargsErrors());

  private Triage() {}

  static Reading of(Transcript run, Optional<String> trace, Optional<Need.Answer> question) {
    if (question.isPresent()) {
      return new Reading(Kind.ASKED, question.get().question(), List.of(question.get()));
    }
    if (run.seen().stubsCalled().contains(Stub.EDITOR)) {
      return new Reading(Kind.ASKED, run.tellingLine(), List.of(new Need.Editor()));
    }
    if (!run.seen().exited()) {
      return new Reading(Kind.STOPPED, "", ProseNeeds.ofTheNetwork(run).toList());
    }
    // A command that works may show a trace as its data, as a log viewer does.
    boolean crashed =
        StackTraces.fatalSignal(run).isPresent()
            || (trace.isPresent() && (run.failed() || !run.err().isBlank()));
    Optional<Reading> rejection =
        crashed || !mayComplain(run)
            ? Optional.empty()
            : PARSERS.stream().flatMap(parser -> parser.read(run).stream()).findFirst();
    Reading said = rejection.orElseGet(() -> ProseErrors.read(run, crashed, trace));
    return rejection.isPresent() || said.kind() == Kind.CLEAN || said.kind() == Kind.USAGE
        ? said
        : MachineFaults.in(run).orElse(said);
  }

  /** With exit 0, a parser's words in a long output are data or help. */
  private static boolean mayComplain(Transcript run) {
    return run.failed() || !run.err().isBlank() || run.messageLines().size() <= 3;
  }
}
