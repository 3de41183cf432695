package dev.anc.evidence;

import dev.anc.probe.Probe;
import dev.anc.probe.Snapshot;
import dev.anc.probe.Surroundings;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The runs of a tool as calls of its commands, and the steps that lead to each. */
@Internal
public final class Calls {
  private final Prober prober;
  private final Trials trials;
  private final JsonRuns json;
  private final Supplier<Command> top;
  private final Supplier<CommandTree> commands;
  private final Supplier<Exploration> explored;

  Calls(
      Prober prober,
      Trials trials,
      JsonRuns json,
      Supplier<Command> top,
      Supplier<CommandTree> commands,
      Supplier<Exploration> explored) {
    this.prober = prober;
    this.trials = trials;
    this.json = json;
    this.top = top;
    this.commands = commands;
    this.explored = explored;
  }

  /** The command that a run is of. */
  public Command commandOf(Run run) {
    boolean isOfTheTool =
        run.probe().args().stream().allMatch(arg -> arg.startsWith("-")) || !top.get().hasPage();
    return isOfTheTool ? top.get() : commands.get().commandOf(run.probe().args());
  }

  /** The call behind a basic run, a scenario's, or a read that anc chose. */
  public Call of(Run run) {
    Command command = commandOf(run);
    if (trials.declares(run)) {
      return new Call(command, run, Call.Aim.DECLARED);
    }
    return command.isRoot()
        ? new Call(command, run, Call.Aim.BASIC)
        : trials.reads().stream()
            .filter(read -> read.run().equals(run))
            .findFirst()
            .map(this::of)
            .orElseGet(() -> new Call(command, run, Call.Aim.BASIC));
  }

  /** The call behind a read or a write of {@link Trials}. */
  public Call of(TrialRun each) {
    return trials.call(each);
  }

  /** The call behind a run in JSON mode. */
  public Call of(JsonRun read) {
    return of(new TrialRun(read.trial(), read.run()));
  }

  /** The runs of the declared scenarios of these kinds. */
  public Stream<Call> declared(Scenario.Kind... kinds) {
    return trials.runs(kinds).stream().map(this::of);
  }

  /** The read-only calls. */
  public Stream<Call> reads() {
    return trials.reads().stream().map(this::of);
  }

  /** Those of them that exit 0. */
  public Stream<Call> goodReads() {
    return trials.goodReads().stream().map(this::of);
  }

  /**
   * These basic or declared runs, and then the calls of exploring that tell something about the
   * tool.
   */
  public Stream<Call> withExplored(Stream<Run> runs) {
    return Stream.concat(runs.map(this::of), explored.get().conclusive());
  }

  /** Bad usage, the error scenarios and one failure of each explored command, all in JSON mode. */
  public Stream<Call> failuresInJsonMode() {
    Set<Command> taken = new HashSet<>();
    Predicate<Call> failsByItself = call -> call.run().failed() && call.passedTheParser();
    List<Call> failing =
        explored
            .get()
            .conclusive()
            .filter(failsByItself)
            .filter(
                call ->
                    !call.run().err().isBlank()
                        && !Intent.runsAProgram(call.command())
                        && JsonRuns.usable(call.command()).isPresent()
                        && taken.add(call.command()))
            .toList();
    Stream<Call> switched =
        Futures.each(failing, this::inJsonMode).stream()
            .flatMap(Optional::stream)
            .filter(failsByItself);
    return Stream.concat(json.failures().stream().map(this::of), switched);
  }

  private Optional<Call> inJsonMode(Call call) {
    try {
      return Optional.of(call.with(json.inJsonMode(call.trial())));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  /** The runs that made the state in which this probe starts, the first one first. */
  public List<Run> before(Probe probe) {
    return prober.before(probe);
  }

  /**
   * The probe in the state that these runs leave if nothing else comes between; empty if one fails.
   */
  public Optional<Probe> after(List<Run> steps, Probe probe) {
    Snapshot state = null;
    for (Run step : steps) {
      Probe placed = step.probe().in(step.probe().surroundings().from(state));
      state = prober.run(placed.with(Surroundings.Trait.KEPT)).seen().traces().kept();
      if (state == null) {
        return Optional.empty();
      }
    }
    return Optional.of(probe.in(probe.surroundings().from(state)));
  }
}
