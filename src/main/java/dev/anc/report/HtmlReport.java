package dev.anc.report;

import static dev.anc.report.Html.prose;
import static dev.anc.report.Markup.escape;

import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.RunInfo;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.text.Parts;
import dev.anc.text.Printable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One self-contained page: the score, the causes that break an agent, and then the rest. */
final class HtmlReport {

  private final Scorecard card;
  private final StringBuilder body = new StringBuilder();

  private HtmlReport(Scorecard card) {
    this.card = card;
  }

  static String render(Scorecard card, ReportContext context) {
    HtmlReport report = new HtmlReport(card);
    report.header(context);
    context.comparison().ifPresent(report::changes);
    report.body.append(new HtmlFindings(card).causes());
    report.groups();
    report.body.append(new HtmlFindings(card).rest());
    report.needs(Needs.of(card));
    report.rows(
        "Checks that broke",
        card.results().stream().filter(row -> row.status() == Status.ERROR).toList(),
        true);
    report.rows("Waived", card.skipped(SkipReason.WAIVED), true);
    report.rows("Could not be tested", card.skipped(SkipReason.UNVERIFIED), false);
    report.rows(
        "Passed",
        card.results().stream().filter(row -> row.status() == Status.PASS).toList(),
        false);
    report.rows(
        "Not applicable",
        Stream.of(SkipReason.NOT_APPLICABLE, SkipReason.SUPPRESSED)
            .flatMap(reason -> card.skipped(reason).stream())
            .toList(),
        false);
    report.footer();
    return Html.page(card.tool().name() + ": agent-native score", report.body.toString());
  }

  private void header(ReportContext context) {
    body.append(
        card.run().cutShort()
            ? "<p class=\"card miss\"><b>Cut short.</b> " + Figures.CUT_SHORT + "</p>\n"
            : "");
    body.append(
        "<header><div class=\"score\" style=\"--score:"
            + card.score()
            + ";--tone:"
            + card.badge().colour()
            + "\"><b>"
            + card.score()
            + "<small>%</small></b></div><div>");
    body.append("<p class=\"kicker\">Agent-native score</p><h1>")
        .append(escape(card.tool().name()))
        .append("</h1>");
    if (card.tool().version() != null) {
      body.append("<p class=\"dim\">").append(escape(card.tool().version())).append("</p>");
    }
    body.append("<p><b>Verdict:</b> " + Figures.verdict(card) + Figures.waivers(card) + "</p>");
    Readiness.of(card)
        .ifPresent(
            counts ->
                body.append(
                    "<p><b>Commands:</b> "
                        + Figures.readiness(card).orElseThrow()
                        + "</p>"
                        + Html.bar(counts)));
    Figures.exploring(card.run())
        .ifPresent(extent -> body.append("<p><b>Exploring:</b> " + prose(extent) + "</p>"));
    body.append("<p class=\"dim\">")
        .append(Figures.counts(card.summary()))
        .append("<br>")
        .append(Figures.verified(card))
        .append(card.run().narrowed() ? "; only the selected checks ran" : "")
        .append("</p>");
    context
        .gate()
        .ifPresent(
            decision ->
                body.append("<p><b>Gate:</b> ").append(Changes.gate(decision)).append("</p>"));
    body.append("</div></header>\n");
  }

  private void groups() {
    body.append("<h2>Principles</h2>\n<section class=\"card groups\">\n");
    card.byGroup()
        .forEach(
            (group, rows) -> {
              Summary counts = Summary.of(rows);
              body.append("<div><span>")
                  .append(escape(Headings.of(group)))
                  .append("</span>")
                  .append(Html.bar(counts));
              body.append("<span class=\"dim num\">")
                  .append(
                      counts.judged() == 0
                          ? "not judged"
                          : counts.pass() + " of " + counts.judged())
                  .append("</span></div>\n");
            });
    body.append("</section>\n");
  }

  private void changes(Comparison comparison) {
    body.append("<h2>Changes</h2>\n<section class=\"card\"><p>")
        .append(Changes.headline(comparison))
        .append(".</p>\n");
    Changes.ofTheInterface(comparison)
        .forEach(
            (heading, breaks) -> {
              body.append("<h3>").append(heading).append("</h3><ul>\n");
              breaks.forEach(
                  each ->
                      body.append("<li>")
                          .append(prose(Changes.describe(each, comparison)))
                          .append("</li>\n"));
              body.append("</ul>\n")
                  .append(
                      breaks.equals(comparison.breaks())
                          ? "<p class=\"dim\">" + Changes.ACCEPT + "</p>\n"
                          : "");
            });
    Changes.parts(comparison)
        .forEach(
            (heading, changes) -> {
              body.append("<h3>").append(heading).append("</h3><ul>\n");
              changes.forEach(
                  change ->
                      body.append("<li>")
                          .append(HtmlFindings.title(change.row()))
                          .append(": ")
                          .append(change.describe())
                          .append(
                              Changes.seen(change).stream()
                                  .map(seen -> "<br><span class=\"dim\">" + prose(seen) + "</span>")
                                  .collect(Collectors.joining()))
                          .append(HtmlFindings.locations(change.locations()))
                          .append("</li>\n"));
              body.append("</ul>\n");
            });
    body.append("</section>\n");
  }

  private void needs(List<Needs.Group> groups) {
    if (groups.isEmpty()) {
      return;
    }
    body.append("<h2>" + Needs.HEADING + "</h2>\n<section class=\"card\"><ul class=\"rows\">\n");
    for (Needs.Group group : groups) {
      body.append("<li>" + prose(group.headline()))
          .append("<br><span class=\"dim\">The first: " + prose(group.first()) + "</span>")
          .append(
              group
                  .config()
                  .map(
                      toml ->
                          "<br><span class=\"dim\">In .anc.toml:</span>"
                              + HtmlFindings.code(toml.lines().toList()))
                  .orElse(""))
          .append("</li>\n");
    }
    body.append("</ul></section>\n");
  }

  private void rows(String heading, List<Result> rows, boolean open) {
    if (rows.isEmpty()) {
      return;
    }
    body.append(
        "<details class=\"card\""
            + (open ? " open" : "")
            + "><summary>"
            + heading
            + " <span class=\"dim\">"
            + rows.size()
            + "</span></summary><ul class=\"rows\">\n");
    for (Result row : rows) {
      body.append("<li>")
          .append(HtmlFindings.title(row))
          .append(row.needlessWaiver() ? " <b>(no longer needed)</b>" : "")
          .append("<br><span class=\"dim\">")
          .append(prose(row.evidence() + Figures.guess(row)))
          .append("</span></li>\n");
    }
    body.append("</ul></details>\n");
  }

  private void footer() {
    RunInfo run = card.run();
    Stream<String> facts =
        Stream.of(
            "anc " + card.ancVersion(),
            Parts.before(run.startedAt().toString(), "T"),
            run.isolation() == null ? "" : run.isolation() + " isolation",
            run.openedSandbox() ? Figures.HOST_NETWORK : "",
            run.commit() == null ? "" : "commit " + Printable.cut(run.commit(), 13));
    body.append("<footer class=\"dim\">")
        .append(escape(facts.filter(fact -> !fact.isEmpty()).collect(Collectors.joining(" · "))))
        .append("</footer>\n");
  }
}
