package dev.anc.diagnose;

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
    // A run that got its answers and ended is read by what came of them.
    boolean answered = run.seen().exited() && !run.seen().traces().typed().isEmpty();
    if (question.isPresent() && !answered) {
      return new Reading(RunKind.ASKED, question.get().question(), List.of(question.get()));
    }
    if (run.seen().stubsCalled().contains(Stub.EDITOR) && !answered) {
      return new Reading(RunKind.ASKED, run.tellingLine(), List.of(new Need.Editor()));
    }
    if (!run.seen().exited()) {
      return new Reading(RunKind.STOPPED, "", ProseNeeds.ofTheNetwork(run).toList());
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
    Reading reading =
        rejection.isPresent() || said.kind() == RunKind.CLEAN || said.kind() == RunKind.USAGE
            ? said
            : Searches.amend(run, MachineFaults.in(run).orElse(said));
    return new Reading(
        reading.kind(),
        reading.message(),
        reading.needs().stream().map(need -> asGiven(need, run.args())).toList());
  }

  /** An option of the call is named as the call spells it. */
  private static Need asGiven(Need need, List<String> args) {
    if (need instanceof Need.UnknownOption option) {
      return new Need.UnknownOption(Names.asGiven(option.name(), args).orElse(option.name()));
    }
    return need instanceof Need.OptionValue option
        ? new Need.OptionValue(Names.asGiven(option.name(), args).orElse(option.name()))
        : need;
  }

  /** With exit 0, a parser's words in a long output are data or help. */
  private static boolean mayComplain(Transcript run) {
    return run.failed() || !run.err().isBlank() || run.messageLines().size() <= 3;
  }
}
