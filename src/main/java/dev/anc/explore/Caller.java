package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the call of a draft, and remembers the commands that ran into one of anc's limits. */
final class Caller {
  private final Behavior tool;
  private final Map<Command, String> stopped = new ConcurrentHashMap<>();

  Caller(Behavior tool) {
    this.tool = tool;
  }

  /** Each with the cause. */
  Map<Command, String> stopped() {
    return stopped;
  }

  /** Empty if there was no time for the call, or a limit stopped it. */
  Optional<Call> call(Draft draft, Call.Aim aim) {
    Command command = draft.command();
    Probe probe =
        Stage.of(command).buildsState() && aim == Call.Aim.WORK
            ? draft.probe().with(Surroundings.Trait.KEPT)
            : draft.probe();
    if (stopped.containsKey(command) || (probe.wantsStandIn() && !tool.hasStandIn())) {
      return Optional.empty();
    }
    try {
      Run run = tool.run(probe);
      // One that is busy writing files, as an installer is, has not hung.
      if (run.seen().ending() == Observation.Ending.STILL_BUSY && !run.seen().changes().isEmpty()) {
        stopped.put(command, run.command() + " was still writing files at --probe-timeout");
        return Optional.empty();
      }
      return Optional.of(new Call(command, run, aim));
    } catch (MissingEvidence cutOff) {
      if (tool.isWithin(1)) {
        stopped.put(command, String.valueOf(cutOff.getMessage()));
      }
      return Optional.empty();
    }
  }
}
