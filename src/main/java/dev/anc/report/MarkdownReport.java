package dev.anc.report;

import static dev.anc.report.Markdown.escape;
import static dev.anc.report.Markdown.prose;

import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import java.util.List;

/** For job summaries and comments: the score, what changed, then the misses. */
final class MarkdownReport {
  private static final int MAX_LOCATIONS = 5;

  private final StringBuilder page = new StringBuilder();

  private MarkdownReport() {}

  static String render(Scorecard card, ReportOptions options) {
    MarkdownReport report = new MarkdownReport();
    report.header(card);
    report.changes(options.context());
    report.misses(card);
    report.skips("Waived", card.skipped(SkipReason.WAIVED), false);
    if (!options.quiet()) {
      report.skips("Not verified", card.skipped(SkipReason.UNVERIFIED), true);
    }
    return report.page.toString();
  }

  static String comparison(ReportContext context) {
    MarkdownReport report = new MarkdownReport();
    report.changes(context);
    report.skips(
        "Waived", context.comparison().map(Comparison::needlessWaivers).orElse(List.of()), false);
    return report.page.toString().stripLeading();
  }

  private void header(Scorecard card) {
    page.append("## ")
        .append(escape(card.tool().name()))
        .append(" scores ")
        .append(card.score())
        .append("%\n\n");
    page.append(Figures.counts(card.summary()))
        .append(". ")
        .append(Figures.verified(card))
        .append(card.run().narrowed() ? ". Only the selected checks ran" : "")
        .append(".\n");
    if (card.tool().version() != null) {
      page.append("\nVersion: ").append(escape(card.tool().version())).append('\n');
    }
    page.append("\n| Group | Pass | Warn | Fail | Skip |\n|---|--:|--:|--:|--:|\n");
    card.byGroup()
        .forEach(
            (group, rows) -> {
              Summary counts = Summary.of(rows);
              page.append(
                  "| "
                      + Headings.of(group)
                      + " | "
                      + counts.pass()
                      + " | "
                      + counts.warn()
                      + " | "
                      + (counts.fail() + counts.error())
                      + " | "
                      + counts.skip()
                      + " |\n");
            });
  }

  private void changes(ReportContext context) {
    context
        .gate()
        .ifPresent(
            decision -> page.append("\n**Gate:** ").append(Changes.gate(decision)).append('\n'));
    context
        .comparison()
        .ifPresent(
            comparison -> {
              page.append('\n').append(Changes.headline(comparison)).append(".\n");
              Changes.parts(comparison)
                  .forEach(
                      (heading, changes) -> {
                        page.append("\n### ").append(heading).append("\n\n");
                        for (Change change : changes) {
                          page.append("- ")
                              .append(title(change.row()))
                              .append(": ")
                              .append(change.describe())
                              .append('\n');
                          locations(change.locations());
                        }
                      });
            });
  }

  private void misses(Scorecard card) {
    for (Result row : card.problems()) {
      page.append("\n### ")
          .append(row.status())
          .append(": ")
          .append(title(row))
          .append("\n\n- Seen: ")
          .append(prose(row.evidence()))
          .append('\n');
      locations(row.locations());
      if (row.repro() != null) {
        page.append("- To see it:\n").append(Markdown.shell(row.repro()));
      }
      if (row.fix() != null) {
        page.append("- Fix: ").append(prose(row.fix())).append('\n');
      }
    }
  }

  private void locations(List<Location> locations) {
    locations.stream()
        .limit(MAX_LOCATIONS)
        .forEach(at -> page.append("  - at ").append(escape(at.place())).append('\n'));
    if (locations.size() > MAX_LOCATIONS) {
      page.append("  - and ").append(locations.size() - MAX_LOCATIONS).append(" more\n");
    }
  }

  private void skips(String heading, List<Result> rows, boolean folded) {
    if (rows.isEmpty()) {
      return;
    }
    page.append(
        folded
            ? "\n<details><summary>" + heading + " (" + rows.size() + ")</summary>\n\n"
            : "\n### " + heading + "\n\n");
    rows.forEach(
        row ->
            page.append("- Check ")
                .append(title(row))
                .append(row.needlessWaiver() ? ", no longer needed: " : ": ")
                .append(prose(row.evidence()))
                .append('\n'));
    page.append(folded ? "\n</details>\n" : "");
  }

  private static String title(Result row) {
    return "**" + escape(row.label().strip()) + "** (" + prose("`" + row.id() + "`") + ")";
  }
}
