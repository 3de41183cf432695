package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sees a fault a second time, with as little input and as few of the earlier steps as will do. */
record Confirmation(Behavior tool, Experiment experiment, Fault first) {

  /** Empty if the fault does not come again. */
  Optional<Fault> of(Call call) {
    if (call.isMadeUp() && call.probe().stdin() == Probe.Stdin.TEXT) {
      Call unfed = call.with(tool.run(call.probe().withStdin(Probe.Stdin.NULL)));
      if (experiment.on(unfed) instanceof Fault fault && fault.seen().equals(first.seen())) {
        return new Confirmation(tool, experiment, fault).of(unfed);
      }
    }
    List<Run> steps = call.isMadeUp() ? tool.calls().before(call.probe()) : List.of();
    for (int count = 0; count < steps.size(); count++) {
      Optional<Fault> shorter = after(steps.subList(0, count), call);
      if (shorter.isPresent()) {
        return Optional.of(shortened(steps.subList(0, count), call, shorter.get()));
      }
    }
    boolean comesAgain =
        experiment.on(call.with(tool.run(call.probe().again()))) instanceof Fault again
            && again.kind().equals(first.kind());
    return comesAgain ? Optional.of(shortened(steps, call, first)) : Optional.empty();
  }

  /** The last step is known to be needed, so each one before it is left out in turn. */
  private Fault shortened(List<Run> steps, Call call, Fault known) {
    List<Run> needed = steps;
    Fault shortest = known;
    for (int i = steps.size() - 2; i >= 0; i--) {
      List<Run> fewer = new ArrayList<>(needed);
      fewer.remove(i);
      Optional<Fault> still = after(fewer, call);
      if (still.isPresent()) {
        needed = fewer;
        shortest = still.get();
      }
    }
    return shortest;
  }

  /** The very same fault, if the call has it after these steps alone. */
  private Optional<Fault> after(List<Run> steps, Call call) {
    return tool.calls()
        .after(steps, call.probe())
        .map(probe -> experiment.on(call.with(tool.run(probe))))
        .filter(judgement -> judgement instanceof Fault fault && fault.seen().equals(first.seen()))
        .map(Fault.class::cast);
  }
}
