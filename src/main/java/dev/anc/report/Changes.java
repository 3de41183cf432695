package dev.anc.report;

import dev.anc.check.Finding;
import dev.anc.scorecard.Break;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Gate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts in which every format shows a comparison. */
final class Changes {
  static final String ACCEPT =
      "If a break is meant, accept it by saving this run as the new baseline, with --report json=FILE.";

  private Changes() {}

  static String headline(Comparison comparison) {
    return "Against the baseline: "
        + (comparison.regressions().size() + comparison.breaks().size())
        + " broke, "
        + comparison.ofKind(Change.Kind.FIXED).size()
        + " fixed; the score went from "
        + comparison.scoreBefore()
        + "% to "
        + comparison.score()
        + "%";
  }

  /** The changes of the interface under their headings, without the empty ones. */
  static Map<String, List<Break>> ofTheInterface(Comparison comparison) {
    Map<String, List<Break>> parts = new LinkedHashMap<>();
    parts.put("Breaks of the interface", comparison.breaks());
    parts.put(
        "Kept from working by this machine, which does not fail the gate", comparison.hindered());
    parts.put("Hidden from the help but still accepted, which breaks nothing", comparison.hidden());
    parts.values().removeIf(List::isEmpty);
    return parts;
  }

  /** One change of the interface, in words. */
  static String describe(Break change, Comparison comparison) {
    return comparison.hidden().contains(change)
        ? "`" + (change.owner() + " " + change.name()).strip() + "`"
        : change.seen();
  }

  /** The changes of the rows in the same way. */
  static Map<String, List<Change>> parts(Comparison comparison) {
    Map<String, List<Change>> parts = new LinkedHashMap<>();
    parts.put("Broke", comparison.regressions());
    parts.put("Fixed", comparison.ofKind(Change.Kind.FIXED));
    parts.put(
        "Not reached this time, so not known to be fixed",
        comparison.ofKind(Change.Kind.NOT_REACHED));
    parts.put("Gone because their command or option is gone", comparison.ofKind(Change.Kind.GONE));
    parts.put(
        "The baseline could not have seen these, so they do not fail the gate",
        comparison.ofKind(Change.Kind.UNSEEN));
    parts.put("New checks, which do not fail the gate", comparison.ofKind(Change.Kind.NEW_CHECK));
    parts.values().removeIf(List::isEmpty);
    return parts;
  }

  /** What a regression shows, a line for each of its first findings. */
  static List<String> seen(Change change) {
    if (!change.isRegression() && change.kind() != Change.Kind.NOT_REACHED) {
      return List.of();
    }
    return change.findings().isEmpty()
        ? List.of(change.row().evidence())
        : change.findings().stream().limit(5).map(Finding::seen).toList();
  }

  static String gate(Gate.Decision decision) {
    return (decision.exitCode() == 0 ? "passed" : "failed") + " (" + decision.reason() + ")";
  }
}
