package dev.anc.report;

import dev.anc.check.Result;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Scorecard;
import java.util.List;

/** Needless waivers, the comparison with a baseline and the gate's decision, as text. */
final class TextComparison {
  private static final int MAX_BREAKS = 50;

  private TextComparison() {}

  /** As a report of its own. */
  static String render(Scorecard card, ReportOptions options) {
    TextLines out = new TextLines(options.color());
    options.context().comparison().ifPresent(comparison -> changes(out, comparison, true));
    needlessWaivers(out, card.needlessWaivers());
    gate(out, options.context());
    return out.text();
  }

  static void gate(TextLines out, ReportContext context) {
    context
        .gate()
        .ifPresent(
            decision -> {
              out.gap();
              out.line(Style.BOLD, "Gate:", Changes.gate(decision));
            });
  }

  static void needlessWaivers(TextLines out, List<Result> rows) {
    if (!rows.isEmpty()) {
      out.gap();
      out.heading("Waivers that are no longer needed");
      rows.forEach(row -> out.line(Style.DIM, "  -", TextRows.title(row)));
    }
  }

  /** {@code withFixes} is for a report that does not show the rows themselves. */
  static void changes(TextLines out, Comparison comparison, boolean withFixes) {
    out.gap();
    out.heading(Changes.headline(comparison));
    Changes.ofTheInterface(comparison)
        .forEach(
            (heading, breaks) -> {
              out.heading(heading);
              breaks.stream()
                  .limit(MAX_BREAKS)
                  .forEach(each -> out.line(Style.BOLD, "  -", Changes.describe(each, comparison)));
              if (breaks.size() > MAX_BREAKS) {
                out.line(
                    "  -", "and " + (breaks.size() - MAX_BREAKS) + " more, which --json lists");
              }
              if (breaks.equals(comparison.breaks())) {
                out.line("  " + Changes.ACCEPT, "");
              }
            });
    Changes.parts(comparison)
        .forEach(
            (heading, changes) -> {
              out.heading(heading);
              changes.forEach(change -> change(out, change, withFixes));
            });
  }

  private static void change(TextLines out, Change change, boolean withFixes) {
    Result row = change.row();
    out.line(Style.of(row.status()), "  -", TextRows.title(row) + ": " + change.describe());
    Changes.seen(change).forEach(seen -> out.detail("seen", seen));
    if (change.isRegression()) {
      new TextRows(out, false).locations(change.locations());
      String fix = change.findings().isEmpty() ? row.fix() : change.findings().get(0).fix();
      if (withFixes && fix != null) {
        out.paragraphs("fix", fix);
      }
    }
  }
}
