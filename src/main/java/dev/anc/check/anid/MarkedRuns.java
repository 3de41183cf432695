package dev.anc.check.anid;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads, writes and failures, run again with a marker in one variable. */
record MarkedRuns(String marker, List<Run> runs) {
  static MarkedRuns of(Behavior tool, Protocol protocol, String variable, String marker) {
    Stream<Run> writes =
        tool.trials().declared(Scenario.Kind.WRITE).stream().map(protocol::inNdjson);
    Stream<Probe> probes =
        Stream.of(
                protocol.ndjsonReads().stream().map(TrialRun::run),
                writes,
                protocol.failures().stream())
            .flatMap(runs -> runs)
            // A scenario that empties the variable is about its absence.
            .filter(run -> !run.stopped() && !"".equals(run.probe().env().get(variable)))
            .map(run -> run.probe().withEnv(variable, marker));
    return new MarkedRuns(marker, tool.runAll(probes));
  }

  Optional<Run> printingIt() {
    return runs.stream().filter(run -> run.text().contains(marker)).findFirst();
  }

  List<Run> calling() {
    return runs.stream().filter(run -> !run.seen().requests().isEmpty()).toList();
  }
}
