package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the experiments of a survey showed of one command. */
record CommandReport(
    Command command,
    List<Fault> faults,
    List<Run> held,
    List<Fault> seenOnce,
    List<Call> excused,
    List<Call> cutOff) {
  /** All calls are of one command. */
  static CommandReport of(Behavior tool, List<Call> calls, List<Experiment> experiments) {
    CommandReport report =
        new CommandReport(
            calls.get(0).command(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Experiment experiment : experiments) {
      for (Call call : calls) {
        try {
          report.add(tool, experiment, call);
        } catch (MissingEvidence stopped) {
          // One command that runs into a limit must not cost the verdict on all the others.
          if (!call.isMadeUp()) {
            throw stopped;
          }
          report.cutOff.add(call);
        }
      }
    }
    return report;
  }

  private void add(Behavior tool, Experiment experiment, Call call) {
    Judgement judgement = experiment.on(call);
    if (judgement instanceof Judgement.Held shown) {
      held.add(shown.run());
    } else if (judgement instanceof Judgement.Excused) {
      excused.add(call);
    } else if (judgement instanceof Fault fault && !hasKind(fault)) {
      (experiment instanceof Experiment.ByChance
              ? Optional.of(fault)
              : new Confirmation(tool, experiment, fault).of(call))
          .ifPresentOrElse(
              sure -> faults.add(sure.command() == null ? sure.of(command) : sure),
              () -> seenOnce.add(fault));
    }
  }

  /** The faults that were seen once, and not in a second run. */
  Stream<Fault> unconfirmed() {
    return seenOnce.stream().filter(once -> !hasKind(once));
  }

  /** Whether every experiment came to a clear end. */
  boolean isSettled() {
    return cutOff.isEmpty()
        && unconfirmed().findAny().isEmpty()
        && (excused.isEmpty() || !held.isEmpty());
  }

  private boolean hasKind(Fault fault) {
    return faults.stream().anyMatch(known -> known.kind().equals(fault.kind()));
  }
}
