package dev.anc.audit;

import dev.anc.evidence.Evidence;
import dev.anc.explore.Explorer;
import dev.anc.probe.ProbeSettings;
import dev.anc.target.Config;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How the tool is run, and which of its commands. */
public record Probing(
    ProbeSettings settings,
    Duration probeTimeout,
    Duration timeout,
    Config.Explore scope,
    Explorer.Listener listener) {

  /** The evidence of the quick audit. The caller closes it. */
  public Evidence open(Evidence still) {
    return still.withRuns(settings, probeTimeout, timeout, scope);
  }

  /** The same with every command called; empty where that is not wanted, or would not be safe. */
  public Optional<Evidence> exploring(Evidence quick) {
    return scope.enabled()
        ? quick.exploring(tool -> new Explorer(tool, listener))
        : Optional.empty();
  }

  Probing narrowedTo(List<String> commands) {
    return new Probing(
        settings,
        probeTimeout,
        timeout,
        new Config.Explore(scope.enabled(), commands, scope.exclude()),
        listener);
  }
}
