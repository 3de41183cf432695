package dev.anc.audit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Evidence;
import dev.anc.explore.Explorer;
import dev.anc.probe.Deadline;
import dev.anc.probe.ProbeSettings;
import dev.anc.scorecard.Scorecard;
import dev.anc.target.Config;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the tool is run, and which of its commands.
 *
 * @param timeout null for one that grows with the tool
 * @param recipes the calls that worked in a baseline, by the paths of their commands
 */
public record Probing(
    ProbeSettings settings,
    Duration probeTimeout,
    @Nullable Duration timeout,
    Config.Explore scope,
    Explorer.Listener listener,
    Map<String, JsonNode> recipes) {

  /** The evidence of the quick audit. The caller closes it. */
  public Evidence open(Evidence still) {
    return still.withRuns(
        settings,
        probeTimeout,
        timeout == null ? Deadline.growing() : Deadline.after(timeout),
        scope);
  }

  /** The same with every command called; empty where that is not wanted, or would not be safe. */
  public Optional<Evidence> exploring(Evidence quick) {
    return scope.enabled()
        ? quick.exploring(tool -> new Explorer(tool, listener, recipes))
        : Optional.empty();
  }

  public Probing knowing(@Nullable Scorecard baseline) {
    return new Probing(
        settings,
        probeTimeout,
        timeout,
        scope,
        listener,
        Scorecard.interfaceOf(baseline).recipes());
  }

  Probing narrowedTo(List<String> commands) {
    return new Probing(
        settings,
        probeTimeout,
        timeout,
        new Config.Explore(scope.enabled(), commands, scope.exclude()),
        listener,
        recipes);
  }
}
