package dev.anc.report;

import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Gate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts in which every format shows a comparison. */
final class Changes {
  private Changes() {}

  static String headline(Comparison comparison) {
    return "Against the baseline: "
        + comparison.regressions().size()
        + " broke, "
        + comparison.ofKind(Change.Kind.FIXED).size()
        + " fixed; the score went from "
        + comparison.scoreBefore()
        + "% to "
        + comparison.score()
        + "%";
  }

  /** The changes under their headings, without the empty ones. */
  static Map<String, List<Change>> parts(Comparison comparison) {
    Map<String, List<Change>> parts = new LinkedHashMap<>();
    parts.put("Broke", comparison.regressions());
    parts.put("Fixed", comparison.ofKind(Change.Kind.FIXED));
    parts.put("New checks, which do not fail the gate", comparison.ofKind(Change.Kind.NEW_CHECK));
    parts.values().removeIf(List::isEmpty);
    return parts;
  }

  static String gate(Gate.Decision decision) {
    return (decision.exitCode() == 0 ? "passed" : "failed") + " (" + decision.reason() + ")";
  }
}
