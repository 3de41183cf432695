package dev.anc.scorecard;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.check.Finding;
import dev.anc.text.Internal;
import dev.anc.text.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How many of a tool's commands an agent can rely on. What was not tested is not ready.
 *
 * @param ready those that worked, and have no serious finding
 * @param serious those with a serious finding, whether or not they worked
 */
@Internal
public record Readiness(int ready, int serious, int untested) {

  /** Empty where the commands were not called, or only some were judged, or by only some checks. */
  public static Optional<Readiness> of(Scorecard card) {
    Explored explored = card.run().explored();
    if (explored == null || explored.outcomes().isEmpty() || card.run().narrowed()) {
      return Optional.empty();
    }
    Set<String> commands = new HashSet<>(leaves(card));
    explored.outcomes().forEach(outcome -> commands.add(outcome.command()));
    Set<String> faulty =
        card.results().stream()
            .flatMap(row -> row.findings().stream())
            .filter(Finding::isSerious)
            .map(Finding::command)
            .filter(commands::contains)
            .collect(Collectors.toSet());
    // A check that broke or had no time may hide a fault of any command.
    boolean isWhole = !card.run().cutShort() && card.summary().error() == 0;
    int ready =
        (int)
            explored.outcomes().stream()
                .filter(
                    outcome -> isWhole && outcome.worked() && !faulty.contains(outcome.command()))
                .count();
    return Optional.of(
        new Readiness(ready, faulty.size(), commands.size() - ready - faulty.size()));
  }

  /** With those that the config keeps from being called. */
  private static List<String> leaves(Scorecard card) {
    List<ToolInterface.Entry> all =
        Stream.ofNullable(card.toolInterface())
            .flatMap(recorded -> recorded.commands().stream())
            .toList();
    Set<String> groups = all.stream().map(ToolInterface.Entry::parent).collect(Collectors.toSet());
    return all.stream()
        .map(ToolInterface.Entry::command)
        .filter(command -> !groups.contains(command))
        .toList();
  }

  public int commands() {
    return ready + serious + untested;
  }

  /** Rounded down, so that 100 means all. */
  public int percent() {
    return 100 * ready / commands();
  }

  public ObjectNode json() {
    return Json.object()
        .put("commands", commands())
        .put("ready", ready)
        .put("serious", serious)
        .put("untested", untested);
  }
}
