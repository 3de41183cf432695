package dev.anc.report;

import static dev.anc.report.Markdown.escape;
import static dev.anc.report.Markdown.prose;

import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Change;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** For job summaries and comments: the score, what changed, then the misses. */
final class MarkdownReport {
  private static final int MAX_LOCATIONS = 5;
  private static final int MAX_BREAKS = 100;

  private final StringBuilder page = new StringBuilder();

  private MarkdownReport() {}

  static String render(Scorecard card, ReportOptions options) {
    MarkdownReport report = new MarkdownReport();
    report.header(card);
    report.changes(options.context());
    report.misses(card);
    report.needs(Needs.of(card));
    report.groups(card);
    report.skips("Waived", card.skipped(SkipReason.WAIVED), false);
    if (!options.quiet()) {
      report.skips("Could not be tested", card.skipped(SkipReason.UNVERIFIED), true);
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
    if (card.run().cutShort()) {
      page.append("**Cut short.** ").append(Figures.CUT_SHORT).append("\n\n");
    }
    page.append("Verdict: ")
        .append(Figures.verdict(card))
        .append(Figures.waivers(card))
        .append(".\n\n");
    Figures.readiness(card).ifPresent(counts -> page.append("**Commands: " + counts + ".**\n\n"));
    Figures.exploring(card.run())
        .ifPresent(extent -> page.append("Exploring: ").append(prose(extent)).append(".\n\n"));
    page.append(Figures.counts(card.summary()))
        .append(". ")
        .append(Figures.verified(card))
        .append(card.run().narrowed() ? ". Only the selected checks ran" : "")
        .append(".\n");
    if (card.tool().version() != null) {
      page.append("\nVersion: ").append(escape(card.tool().version())).append('\n');
    }
  }

  private void groups(Scorecard card) {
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
              Changes.ofTheInterface(comparison)
                  .forEach(
                      (heading, breaks) -> {
                        page.append("\n### ").append(heading).append("\n\n");
                        breaks.stream()
                            .limit(MAX_BREAKS)
                            .forEach(
                                each ->
                                    page.append("- Change: ")
                                        .append(prose(Changes.describe(each, comparison)))
                                        .append('\n'));
                        page.append(
                            breaks.equals(comparison.breaks()) ? "\n" + Changes.ACCEPT + "\n" : "");
                      });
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
                          Changes.seen(change)
                              .forEach(
                                  seen ->
                                      page.append("  - Seen: ").append(prose(seen)).append('\n'));
                          locations(change.locations());
                        }
                      });
            });
  }

  private void misses(Scorecard card) {
    Shortlist list = Shortlist.of(card);
    list.parts()
        .forEach(
            (heading, causes) -> {
              page.append("\n### " + heading + "\n");
              causes.forEach(cause -> fault(card.tool().name(), cause));
            });
    page.append(list.leftOut() == 0 ? "" : "\nThe JSON report has " + list.leftOut() + " more.\n");
    Map<Result, List<Problem>> lacking = Problem.lackingRows(card);
    page.append(lacking.isEmpty() ? "" : "\n### Lacking\n\n");
    lacking.forEach(
        (row, problems) -> {
          page.append(
              "- "
                  + row.status()
                  + ": "
                  + title(row)
                  + ": "
                  + prose(Shortlist.lack(problems))
                  + Figures.guess(row)
                  + "\n");
          locations(row.locations());
          page.append("  - Fix: ").append(prose(problems.get(0).finding().fix())).append('\n');
        });
    skips(
        "Checks that broke",
        card.results().stream().filter(row -> row.status() == Status.ERROR).toList(),
        false);
  }

  private void needs(List<Needs.Group> groups) {
    page.append(groups.isEmpty() ? "" : "\n### " + Needs.HEADING + "\n\n");
    for (Needs.Group group : groups) {
      page.append(
          "- " + prose(group.headline()) + "\n  - The first: " + prose(group.first()) + "\n");
      group
          .config()
          .ifPresent(
              toml -> page.append("  - In .anc.toml:\n").append(Markdown.toml(toml).indent(2)));
    }
  }

  private void fault(String tool, Cause cause) {
    Finding finding = cause.first().finding();
    page.append(
        "\n#### "
            + Figures.harm(cause)
            + ": "
            + escape((tool + " " + finding.command()).strip())
            + Figures.others(cause)
            + "\n");
    page.append(
        "\n- "
            + cause.first().status()
            + ": "
            + prose(finding.seen())
            + "\n- Checks: "
            + escape(Shortlist.checks(cause.problems()))
            + "\n");
    locations(Stream.ofNullable(finding.location()).toList());
    page.append(
        cause.otherCommands().isEmpty()
            ? ""
            : "- Also in: " + prose(Figures.some(cause.otherCommands())) + "\n");
    if (finding.repro() != null) {
      page.append("- To see it:\n").append(Markdown.shell(finding.repro()));
    }
    page.append("- Fix: ").append(prose(finding.fix())).append('\n');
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
