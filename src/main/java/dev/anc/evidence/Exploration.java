package dev.anc.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of calling every command.
 *
 * @param commands those that were to be called, in the order of the help
 * @param groups the commands above them
 * @param given help, version, the bare command and the scenarios, which get further experiments too
 * @param calls every made-up call, those on an empty state first
 * @param best for each command that was reached, the call that got furthest
 * @param attended the calls that worked only with answers on a terminal, until they were stopped,
 *     or with exit 1 for a fault that they found; no check sees them
 * @param stopped the commands that were stopped at one of anc's limits, each with the cause
 * @param obstacles for a command that did not work, the earlier step that it may have lacked
 * @param recipes the calls that worked, as data for a later audit
 */
@Internal
public record Exploration(
    List<Command> commands,
    List<Command> groups,
    List<Call> given,
    List<Call> calls,
    Map<Command, Call> best,
    Map<Command, Call> attended,
    Map<Command, String> stopped,
    Map<Command, Obstacle> obstacles,
    Map<Command, JsonNode> recipes) {
  static final Exploration NONE =
      new Exploration(
          List.of(), List.of(), List.of(), List.of(), Map.of(), Map.of(), Map.of(), Map.of(),
          Map.of());

  /** Makes the calls. */
  public interface Source {
    /** Calls each command once. */
    void begin();

    /** Makes all the calls that remain. */
    Exploration finish();
  }

  /** A step that left no state, in words, and whether the machine was the cause. */
  public record Obstacle(String cause, boolean ofTheMachine) {}

  /** The calls whose end tells something about the tool. */
  public Stream<Call> conclusive() {
    return calls.stream().filter(Call::isConclusive);
  }

  public Stream<Call> scenarios() {
    return given.stream().filter(call -> call.aim() == Call.Aim.DECLARED);
  }

  /** The best call of each command. */
  public Stream<Call> furthest() {
    return commands.stream().map(best::get).filter(Objects::nonNull);
  }

  /** A call that worked for each command that has one. */
  public Stream<Call> working() {
    return furthest().filter(Call::worked);
  }

  /** The same with those that ran to their end with nothing to show for it. */
  public Stream<Call> completing() {
    return furthest().filter(Call::completed);
  }

  public boolean hasWorked(Command command) {
    return outcome(command).filter(Call::worked).isPresent();
  }

  /** The call that tells what became of a command. */
  public Optional<Call> outcome(Command command) {
    return Optional.ofNullable(best.get(command))
        .map(call -> call.worked() ? call : attended.getOrDefault(command, call));
  }

  public int countWorking() {
    return (int) commands.stream().filter(this::hasWorked).count();
  }

  /** The best call of each command that got past its parser and ended. */
  public Stream<Call> ending() {
    return furthest().filter(call -> !call.run().stopped() && call.passedTheParser());
  }

  /** The commands that there was no time to call. */
  public List<Command> notReached() {
    return commands.stream()
        .filter(command -> !best.containsKey(command) && !stopped.containsKey(command))
        .toList();
  }

  /** Whether every command has run to its end, and none has tried the network. */
  public boolean staysOffline() {
    return !commands.isEmpty()
        && commands.stream().noneMatch(Command::isRoot)
        && completing().count() == commands.size()
        && calls.stream().noneMatch(call -> call.run().seen().traces().triedNetwork());
  }
}
