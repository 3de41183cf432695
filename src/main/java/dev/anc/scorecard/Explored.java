package dev.anc.scorecard;

import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How far exploring got.
 *
 * @param commands how many there were to call
 * @param notEnded those that anc had to stop, whether or not that is a fault
 * @param notReached those that there was no time to call
 * @param outcomes one for each command; none in a scorecard from before format 1.2
 */
@Internal
public record Explored(
    int commands,
    int called,
    int succeeded,
    List<String> notEnded,
    List<String> notReached,
    List<CommandOutcome> outcomes) {
  /** With what format 1.1 records. */
  public Explored(
      int commands, int called, int succeeded, List<String> notEnded, List<String> notReached) {
    this(commands, called, succeeded, notEnded, notReached, List.of());
  }

  public Optional<CommandOutcome> outcome(String command) {
    return outcomes.stream().filter(each -> each.command().equals(command)).findFirst();
  }

  /** The commands that did not work, the largest group with one need first. */
  public List<List<CommandOutcome>> byNeed() {
    return outcomes.stream()
        .filter(each -> !each.worked())
        .collect(
            Collectors.groupingBy(
                each -> String.valueOf(each.need()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparing(group -> -group.size()))
        .toList();
  }
}
