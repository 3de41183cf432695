package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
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

  boolean lacksAServer(Draft draft) {
    return draft.probe().wantsStandIn() && !tool.hasStandIn();
  }

  /** The run once more, for the state that it leaves. */
  Optional<Run> kept(Draft draft) {
    return extra(draft.probe().with(Surroundings.Trait.KEPT));
  }

  /** The same, if the call answers otherwise once it has been made. */
  Optional<Run> keptIfItSaysMore(Probe probe) {
    return extra(probe.with(Surroundings.Trait.KEPT))
        .filter(
            first ->
                extra(probe.repeatedInPlace())
                    .filter(second -> second.succeeded() && !Sameness.isSameAnswer(first, second))
                    .isPresent());
  }

  /** The run once more, with what it looks for and does not find. */
  Optional<Run> traced(Draft draft) {
    return tool.whyNoTracing().isPresent()
        ? Optional.empty()
        : extra(draft.probe().with(Surroundings.Trait.TRACED));
  }

  /** The run on a terminal, where its questions get answers. */
  Optional<Run> answered(Draft draft) {
    return extra(
        draft
            .withInput("")
            .probe()
            .onTerminal()
            .with(Surroundings.Trait.ANSWERED)
            .with(Surroundings.Trait.KEPT));
  }

  /** Empty if there was no time for it. */
  Optional<Run> extra(Probe probe) {
    try {
      return Optional.of(tool.run(probe));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  /** Empty if there was no time for the call, or a limit stopped it. */
  Optional<Call> call(Draft draft, Call.Aim aim) {
    Command command = draft.command();
    Probe probe =
        (Stage.of(command).buildsState() || CommandRole.SIGN_IN.isPlayedBy(command))
                && aim == Call.Aim.WORK
            ? draft.probe().with(Surroundings.Trait.KEPT)
            : draft.probe();
    if (stopped.containsKey(command) || lacksAServer(draft)) {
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
