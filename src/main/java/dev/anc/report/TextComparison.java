package dev.anc.report;

import dev.anc.check.Result;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Scorecard;
import java.util.List;

/** Needless waivers, the comparison with a baseline and the gate's decision, as text. */
final class TextComparison {
  private TextComparison() {}

  /** As a report of its own. */
  static String render(Scorecard card, ReportOptions options) {
    TextLines out = new TextLines(options.color());
    write(out, card, options.context(), true);
    return out.text();
  }

  /** {@code withFixes} is for a report that has not shown the rows themselves. */
  static void write(TextLines out, Scorecard card, ReportContext context, boolean withFixes) {
    needlessWaivers(out, card.needlessWaivers());
    context.comparison().ifPresent(comparison -> changes(out, comparison, withFixes));
    context
        .gate()
        .ifPresent(
            decision -> {
              out.gap();
              out.line(Style.BOLD, "Gate:", Changes.gate(decision));
            });
  }

  private static void needlessWaivers(TextLines out, List<Result> rows) {
    if (!rows.isEmpty()) {
      out.gap();
      out.heading("Waivers that are no longer needed");
      rows.forEach(row -> out.line(Style.DIM, "  -", TextRows.title(row)));
    }
  }

  private static void changes(TextLines out, Comparison comparison, boolean withFixes) {
    out.gap();
    out.heading(Changes.headline(comparison));
    Changes.parts(comparison)
        .forEach(
            (heading, changes) -> {
              out.heading(heading);
              for (Change change : changes) {
                Result row = change.row();
                out.line(
                    Style.of(row.status()), "  -", TextRows.title(row) + ": " + change.describe());
                if (change.isRegression()) {
                  out.detail("seen", row.evidence());
                  new TextRows(out, false).locations(change.locations());
                  if (withFixes && row.fix() != null) {
                    out.paragraphs("fix", row.fix());
                  }
                }
              }
            });
  }
}
