package dev.anc.evidence;

import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Which commands one check has tried, so that a fault is called gone only where it was looked for.
 */
@Internal
public final class Reach {
  private final Set<String> insistedOn;
  private final Set<Command> tried = ConcurrentHashMap.newKeySet();
  private final Set<Command> leftOut = ConcurrentHashMap.newKeySet();
  private volatile boolean goesByCommand;

  /** No sample may stand for the commands with these paths. */
  public Reach(Set<String> insistedOn) {
    this.insistedOn = insistedOn;
  }

  public boolean insistsOn(Command command) {
    return insistedOn.contains(command.words());
  }

  /**
   * Notes one experiment.
   *
   * @param settled the commands on which it was made to its end
   * @param unsettled those for which a sample stood, or on which it was cut off
   */
  public void note(Collection<Command> settled, Collection<Command> unsettled) {
    goesByCommand = true;
    tried.addAll(settled);
    leftOut.addAll(unsettled);
  }

  /**
   * The paths of those that it tried, and of those that ran to their end and gave it nothing to
   * try. It is empty for a check that does not go from command to command.
   */
  public Optional<List<String>> commands(Exploration explored) {
    return Optional.of(
            Stream.concat(tried.stream(), explored.completing().map(Call::command))
                .filter(command -> !leftOut.contains(command))
                .map(command -> Printable.line(command.words()))
                .distinct()
                .sorted()
                .toList())
        .filter(paths -> goesByCommand);
  }
}
