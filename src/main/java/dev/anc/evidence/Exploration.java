package dev.anc.evidence;

import dev.anc.text.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What came of calling every command.
 *
 * @param commands those that were to be called, in the order of the help
 * @param calls every call of them, those on an empty state first
 * @param best for each command that was reached, the call that got furthest
 * @param stopped the commands that were stopped at one of anc's limits
 */
@Internal
public record Exploration(
    List<Command> commands, List<Call> calls, Map<Command, Call> best, List<Command> stopped) {
  static final Exploration NONE = new Exploration(List.of(), List.of(), Map.of(), List.of());

  /** Makes the calls. */
  public interface Source {
    /** Calls each command once. */
    void begin();

    /** Makes all the calls that remain. */
    Exploration finish();
  }

  /** The calls whose end tells something about the tool. */
  public Stream<Call> telling() {
    return calls.stream().filter(Call::isTelling);
  }

  /** The best call of each command. */
  public Stream<Call> furthest() {
    return commands.stream().map(best::get).filter(Objects::nonNull);
  }

  /** A call that worked for each command that has one. */
  public Stream<Call> working() {
    return furthest().filter(Call::worked);
  }

  /** Whether some command got past its parser. */
  public boolean ranAny() {
    return furthest().anyMatch(call -> !Complaints.isBadUsage(call.run()));
  }

  public boolean hasWorked(Command command) {
    return best.containsKey(command) && best.get(command).worked();
  }

  /** The best call of each command that got past its parser and ended. */
  public Stream<Call> ending() {
    return furthest().filter(call -> !call.run().stopped() && !Complaints.isBadUsage(call.run()));
  }

  /** The commands that there was no time to call. */
  public List<Command> notReached() {
    return commands.stream()
        .filter(command -> !best.containsKey(command) && !stopped.contains(command))
        .toList();
  }
}
