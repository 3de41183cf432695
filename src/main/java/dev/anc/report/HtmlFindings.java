package dev.anc.report;

import static dev.anc.report.Markup.escape;

import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.Status;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Scorecard;
import dev.anc.text.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings on a page: each cause with its steps, a table of commands against checks, and what
 * is lacking.
 */
record HtmlFindings(Scorecard card) {
  static final int MAX_LOCATIONS = 20;
  private static final int MAX_COMMANDS = 300;

  String causes() {
    Map<Boolean, List<Cause>> all =
        Cause.in(card).stream().collect(Collectors.partitioningBy(Cause::isSerious));
    return part(Shortlist.SERIOUS, all.getOrDefault(true, List.of()))
        + part(Shortlist.NOISE, all.getOrDefault(false, List.of()));
  }

  private String part(String title, List<Cause> causes) {
    return heading(title, causes.size())
        + causes.stream()
            .map(
                cause ->
                    article(
                        cause.first(),
                        cause.isSerious() ? Status.FAIL : Status.WARN,
                        Html.tag(cause)
                            + " <code>"
                            + escape(
                                (card.tool().name() + " " + cause.first().finding().command())
                                    .strip())
                            + "</code>"
                            + Figures.others(cause),
                        others(cause.problems())))
            .collect(Collectors.joining());
  }

  String rest() {
    Map<Result, List<Problem>> lacking = Problem.lackingRows(card);
    StringBuilder html = new StringBuilder(table());
    html.append(heading("Lacking", lacking.size()));
    lacking.forEach(
        (row, problems) ->
            html.append(
                article(
                    problems.get(0),
                    problems.get(0).status(),
                    Html.tag(problems.get(0).status()) + " " + title(row),
                    others(problems))));
    return html.toString();
  }

  private static String heading(String words, int count) {
    return count == 0 ? "" : "<h2>" + words + " <span class=\"dim\">" + count + "</span></h2>\n";
  }

  private static String others(List<Problem> problems) {
    return problems.size() == 1
        ? ""
        : problems.stream()
            .skip(1)
            .map(
                problem ->
                    "<li>"
                        + Html.prose(problem.finding().seen())
                        + steps(problem.finding())
                        + "</li>")
            .collect(
                Collectors.joining(
                    "",
                    "<details><summary>"
                        + (problems.size() - 1)
                        + " more</summary><ul class=\"rows\">",
                    "</ul></details>"));
  }

  private static String steps(Finding finding) {
    return finding.steps().isEmpty() ? "" : code(finding.steps());
  }

  static String code(List<String> lines) {
    return lines.stream()
        .map(Markup::escape)
        .collect(Collectors.joining("<br>", "<pre>", "</pre>"));
  }

  private static String article(Problem problem, Status tone, String title, String more) {
    Finding finding = problem.finding();
    List<Location> places =
        Stream.concat(
                problem.rows().get(0).locations().stream(), Stream.ofNullable(finding.location()))
            .toList();
    return "<article class=\"card miss "
        + Spelling.kebab(tone)
        + "\"><h3>"
        + title
        + "</h3>\n<dl>"
        + field(
            "Seen",
            Html.prose(finding.seen())
                + Figures.guess(problem.rows().get(0))
                + locations(places)
                + more)
        + field(
            "Costs",
            problem.breaks() || problem.rows().size() > 1
                ? problem.rows().stream()
                    .map(HtmlFindings::title)
                    .collect(Collectors.joining("<br>"))
                : "")
        + field("Steps", steps(finding))
        + field(
            "Repro", finding.repro() == null ? "" : "<pre>" + escape(finding.repro()) + "</pre>")
        + field("Fix", finding.fix().lines().map(Html::prose).collect(Collectors.joining("<br>")))
        + "</dl></article>\n";
  }

  private static String field(String name, String html) {
    return html.isEmpty() ? "" : "<dt>" + name + "</dt><dd>" + html + "</dd>\n";
  }

  /** The commands that have a finding, those with the most that break an agent first. */
  private String table() {
    List<Result> columns =
        card.results().stream()
            .filter(
                row -> row.findings().stream().anyMatch(finding -> !finding.command().isEmpty()))
            .toList();
    Map<String, Long> breaksByCommand =
        columns.stream()
            .flatMap(row -> row.findings().stream())
            .collect(
                Collectors.groupingBy(
                    Finding::command,
                    TreeMap::new,
                    Collectors.filtering(Finding::breaks, Collectors.counting())));
    if (columns.isEmpty()) {
      return "";
    }
    String head =
        columns.stream()
            .map(
                row ->
                    "<th title=\""
                        + escape(row.label())
                        + "\"><span>"
                        + escape(row.id())
                        + "</span></th>")
            .collect(Collectors.joining());
    String rows =
        breaksByCommand.entrySet().stream()
            .sorted(Comparator.comparing(each -> -each.getValue()))
            .limit(MAX_COMMANDS)
            .map(
                each ->
                    "<tr><th>"
                        + escape(each.getKey().isEmpty() ? card.tool().name() : each.getKey())
                        + "</th>"
                        + columns.stream()
                            .map(row -> cell(row, each.getKey()))
                            .collect(Collectors.joining())
                        + "</tr>\n")
            .collect(Collectors.joining());
    return "<h2>Commands</h2>\n<section class=\"card\"><p class=\"dim\"><b class=\"breaks\">●</b> breaks an agent, <b class=\"lacks\">○</b> is lacking. An empty cell has no finding, and may not have been tested. The table scrolls.</p>"
        + "<div class=\"matrix\"><table><thead><tr><th></th>"
        + head
        + "</tr></thead><tbody>\n"
        + rows
        + "</tbody></table></div></section>\n";
  }

  private static String cell(Result row, String command) {
    return row.findings().stream()
        .filter(finding -> finding.command().equals(command))
        .findFirst()
        .map(
            finding ->
                "<td class=\""
                    + Spelling.kebab(finding.impact())
                    + "\" title=\""
                    + escape(finding.seen())
                    + "\">"
                    + (finding.breaks() ? "●" : "○")
                    + "</td>")
        .orElse("<td></td>");
  }

  static String title(Result row) {
    return escape(row.label()) + " <code class=\"id\">" + escape(row.id()) + "</code>";
  }

  static String locations(List<Location> locations) {
    String more =
        locations.size() > MAX_LOCATIONS
            ? "<li>and " + (locations.size() - MAX_LOCATIONS) + " more</li>"
            : "";
    return locations.isEmpty()
        ? ""
        : locations.stream()
            .limit(MAX_LOCATIONS)
            .map(
                at ->
                    "<li>"
                        + escape(at.place())
                        + " <span class=\"dim\">"
                        + escape(at.text())
                        + "</span></li>")
            .collect(Collectors.joining("", "<ul class=\"places\">", more + "</ul>"));
  }
}
