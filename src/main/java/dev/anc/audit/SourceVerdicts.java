package dev.anc.audit;

import dev.anc.check.Confidence;
import dev.anc.check.Fault;
import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a run and the source disagree on one property, the run wins. The source row then has the
 * run's verdict, and gives the place in the code.
 */
final class SourceVerdicts {
  /**
   * @param runsClear whether a run in which it held overrules the source. One that met no prompt
   *     may only have passed it by
   * @param fault the kinds of finding that overrule a source row in which nothing is amiss
   */
  private record Pair(String source, String behavioral, boolean runsClear, Set<String> fault) {}

  private static final List<Pair> ALL =
      List.of(
          new Pair("p1-non-interactive-source", "p1-flag-existence", false, Set.of(Fault.QUESTION)),
          new Pair("p2-structured-output", "p2-json-output", true, Set.of("option-refused")),
          new Pair("p2-output-module", "p2-stream-split", false, Set.of("error-on-stdout")),
          new Pair("p4-stack-trace-source", "p4-no-stack-trace", false, Set.of("crash")),
          new Pair("p4-enumerate-valid-set", "p4-valid-values-listed", false, Set.of(Fault.MISSED)),
          new Pair("p6-no-color", "p6-no-color-behavioral", true, Set.of("colour")),
          new Pair("p6-completions", "p6-completions-behavioral", true, Set.of()),
          new Pair("p6-global-flags", "p6-global-flags-behavioral", true, Set.of(Fault.MISSED)),
          new Pair("p6-no-pager", "p6-no-pager-behavioral", true, Set.of(Fault.MISSED, "pager")),
          new Pair(
              "p6-sigterm",
              "p6-sigterm-behavioral",
              true,
              Set.of("ignores-sigterm", "orphans", "no-restart")),
          new Pair("p6-timeout", "p6-network-timeout", true, Set.of("no-timeout")));

  private SourceVerdicts() {}

  /** The rows, each source row as the run of the same property settles it. */
  static List<Result> settled(List<Result> rows) {
    Map<String, Result> byId =
        rows.stream().collect(Collectors.toMap(Result::id, row -> row, (one, other) -> one));
    return rows.stream()
        .map(
            row ->
                ALL.stream()
                    .filter(pair -> pair.source().equals(row.id()))
                    .flatMap(
                        pair ->
                            Stream.ofNullable(byId.get(pair.behavioral()))
                                .map(run -> settled(pair, row, run)))
                    .findFirst()
                    .orElse(row))
        .toList();
  }

  private static Result settled(Pair pair, Result source, Result run) {
    if (run.confidence() != Confidence.HIGH) {
      return source;
    }
    if (source.status().isMiss()) {
      return pair.runsClear() && run.status() == Status.PASS ? source.clearedBy(run) : source;
    }
    boolean sawNothingAmiss =
        source.status() == Status.PASS || source.skipReason() == SkipReason.NOT_APPLICABLE;
    List<Finding> faults =
        run.findings().stream().filter(finding -> pair.fault().contains(finding.kind())).toList();
    return sawNothingAmiss && !faults.isEmpty() ? source.overruledBy(faults) : source;
  }
}
