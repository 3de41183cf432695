package dev.anc.report;

import dev.anc.scorecard.Leaderboard;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Many tools in one table, in each format that suits one. */
public final class LeaderboardReport {
  /** The formats that a leaderboard has. */
  public static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.JSON, Format.JSONL, Format.MARKDOWN, Format.HTML);

  private static final String TITLE = "Agent-native leaderboard";

  private LeaderboardReport() {}

  public static String render(Leaderboard board, Format format) {
    return switch (format) {
      case TEXT -> text(board);
      case MARKDOWN -> markdown(board);
      case HTML -> html(board);
      case JSONL -> Json.compact(board.json()) + "\n";
      default -> Json.pretty(board.json());
    };
  }

  private static String text(Leaderboard board) {
    TextLines out = new TextLines(false);
    for (Leaderboard.Entry entry : board.entries()) {
      Scorecard card = entry.card();
      out.line(
          Style.BOLD,
          String.format(Locale.ROOT, "%3d. %3d%%", board.rank(entry), card.score()),
          String.format(
              Locale.ROOT,
              "%-20s %-15s %-9s %s",
              name(card),
              Readiness.of(card).map(counts -> ready(card) + " ready;").orElse(""),
              Words.count(Problem.breakingIn(card), "break") + ";",
              Figures.byStatus(card.summary())));
    }
    board
        .failures()
        .forEach(
            failure ->
                out.line(Style.BOLD, "not scored:", failure.target() + ": " + failure.message()));
    return out.text();
  }

  private static String markdown(Leaderboard board) {
    StringBuilder page =
        new StringBuilder(
            "# "
                + TITLE
                + "\n\n| Rank | Tool | Score | Ready | Serious | Not tested | Breaks | Pass | Warn | Fail | Requirements judged | Version |\n|--:|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|---|\n");
    for (Leaderboard.Entry entry : board.entries()) {
      Scorecard card = entry.card();
      Summary counts = card.summary();
      List<Object> cells =
          List.of(
              board.rank(entry),
              Markdown.escape(name(card)),
              card.score() + "%",
              ready(card),
              figure(card, Readiness::serious),
              figure(card, Readiness::untested),
              Problem.breakingIn(card),
              counts.pass(),
              counts.warn(),
              counts.fail(),
              card.coverage().all().verified(),
              Markdown.escape(version(card)));
      page.append(
          cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    page.append(board.failures().isEmpty() ? "" : "\n## Not scored\n\n");
    board
        .failures()
        .forEach(
            failure ->
                page.append("- Target ")
                    .append(Markdown.escape(failure.target() + ": " + failure.message()))
                    .append('\n'));
    return page.toString();
  }

  private static String html(Leaderboard board) {
    StringBuilder body =
        new StringBuilder(
            "<header><div><p class=\"kicker\">anc</p><h1>"
                + TITLE
                + "</h1><p class=\"dim\">How well an AI agent can use ");
    body.append(board.entries().size())
        .append(
            " command-line tools, ranked by "
                + (board.order() == Leaderboard.Order.READY
                    ? "the share of their commands that are ready"
                    : "their score")
                + ". The score is the share of judged checks that pass. A command is ready if it worked and has no serious fault.</p></div></header>\n");
    body.append(
        "<section class=\"card\"><table>\n<thead><tr><th class=\"num\">#</th><th>Tool</th><th class=\"num\">Score</th><th class=\"num\">Ready</th><th class=\"wide\">Commands</th><th class=\"num\" title=\"Commands with a serious fault\">Serious</th>");
    body.append(
        "<th class=\"num extra\">Not tested</th><th class=\"num extra\">Pass</th><th class=\"num extra\">Warn</th><th class=\"num extra\">Fail</th><th class=\"num extra\" title=\"Requirements judged, whether met or not\">Judged</th></tr></thead>\n<tbody>\n");
    board.entries().forEach(entry -> body.append(htmlRow(board, entry)));
    body.append("</tbody></table></section>\n");
    if (!board.failures().isEmpty()) {
      body.append("<h2>Not scored</h2>\n<section class=\"card\"><ul class=\"rows\">\n");
      board
          .failures()
          .forEach(
              failure ->
                  body.append(
                      "<li>"
                          + Markup.escape(failure.target())
                          + "<br><span class=\"dim\">"
                          + Markup.escape(failure.message())
                          + "</span></li>\n"));
      body.append("</ul></section>\n");
    }
    return Html.page(TITLE, body.toString());
  }

  private static String htmlRow(Leaderboard board, Leaderboard.Entry entry) {
    Scorecard card = entry.card();
    Summary counts = card.summary();
    String name = Markup.escape(name(card));
    String figures =
        Stream.of(
                figure(card, Readiness::untested),
                counts.pass(),
                counts.warn(),
                counts.fail(),
                card.coverage().all().verified())
            .map(count -> "<td class=\"num extra\">" + count + "</td>")
            .collect(Collectors.joining());
    return "<tr><td class=\"num dim\">"
        + board.rank(entry)
        + "</td><td class=\"tool\">"
        + (entry.page().isEmpty()
            ? "<b>" + name + "</b>"
            : "<a href=\"./" + Markup.escape(entry.page()) + "\">" + name + "</a>")
        + "<small class=\"dim\">"
        + Markup.escape(version(card))
        + "</small></td><td class=\"num\"><span class=\"pill\" style=\"background:"
        + card.badge().colour()
        + "\">"
        + card.score()
        + "%</span></td><td class=\"num\">"
        + ready(card)
        + "</td><td>"
        + Readiness.of(card).map(Html::bar).orElse("")
        + "</td><td class=\"num\">"
        + figure(card, Readiness::serious)
        + "</td>"
        + figures
        + "</tr>\n";
  }

  private static String ready(Scorecard card) {
    return figure(card, counts -> counts.ready() + " of " + counts.commands());
  }

  private static String figure(Scorecard card, Function<Readiness, Object> part) {
    return Readiness.of(card).map(part).map(String::valueOf).orElse("-");
  }

  private static String name(Scorecard card) {
    return card.tool().name()
        + (card.run().cutShort()
            ? " (cut short)"
            : card.run().narrowed() ? " (some checks only)" : "")
        + (card.badge().waivers() == 0 ? "" : " (" + card.badge().waivers() + " waived)");
  }

  private static String version(Scorecard card) {
    return Printable.cut(Objects.requireNonNullElse(card.tool().version(), ""), 40);
  }
}
