package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Run;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names the step that left no state, for the commands that did not work and may have needed it. */
record Obstacles(List<Command> callable, Map<Command, Call> best, Map<Command, String> stopped) {
  Map<Command, Exploration.Obstacle> of(List<Command> commands) {
    Map<Command, Exploration.Obstacle> found = new LinkedHashMap<>();
    for (Command command : commands) {
      Call call = best.get(command);
      if (call != null && !call.worked() && call.passedTheParser() && mayLackState(call)) {
        among(Stage.SET_UP, command)
            .or(() -> among(Stage.CREATE, command))
            .ifPresent(obstacle -> found.put(command, obstacle));
      }
    }
    return found;
  }

  private static boolean mayLackState(Call call) {
    return call.diagnosis().needs().stream()
        .limit(1)
        .allMatch(
            need ->
                need instanceof Need.SetUp
                    || need instanceof Need.Config
                    || need instanceof Need.MissingFile
                    || need instanceof Need.Existing);
  }

  /** Empty if one of the steps of this stage in the command's group, or above it, left a state. */
  private Optional<Exploration.Obstacle> among(Stage stage, Command command) {
    List<Command> steps =
        callable.stream()
            .filter(step -> Stage.of(step) == stage && Stage.of(command).compareTo(stage) > 0)
            .filter(step -> step.lineage().skip(1).allMatch(command.lineage().toList()::contains))
            .toList();
    return steps.stream().map(best::get).anyMatch(call -> call != null && kept(call))
        ? Optional.empty()
        : steps.stream().flatMap(step -> failure(step).stream()).findFirst();
  }

  private static boolean kept(Call call) {
    return call.run().seen().traces().kept() != null;
  }

  private Optional<Exploration.Obstacle> failure(Command step) {
    Call call = best.get(step);
    if (stopped.containsKey(step)) {
      return Optional.of(new Exploration.Obstacle(stopped.get(step), true));
    }
    if (call == null) {
      return Optional.empty();
    }
    Run run = call.run();
    String notKept = run.seen().traces().notKept();
    if (notKept != null) {
      return Optional.of(
          new Exploration.Obstacle(
              "the state after " + run.command() + " is lost: " + notKept, true));
    }
    return Optional.of(
            new Exploration.Obstacle(run.summary(), call.diagnosis().has(Need.OfTheMachine.class)))
        .filter(obstacle -> !call.completed());
  }
}
