package dev.anc.report;

import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Coverage;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.spec.Tier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report for a person at a terminal. */
final class TextReport {
  private static final int TOP_FIXES = 3;

  private final Scorecard card;
  private final TextLines out;
  private final TextRows rows;

  private TextReport(Scorecard card, ReportOptions options) {
    this.card = card;
    this.out = new TextLines(options.color());
    this.rows = new TextRows(out, options.verbose());
  }

  static String render(Scorecard card, ReportOptions options) {
    TextReport report = new TextReport(card, options);
    if (options.quiet()) {
      report.problemsOnly();
    } else {
      report.everything();
    }
    TextComparison.write(report.out, card, options.context(), false);
    return report.out.text();
  }

  private void problemsOnly() {
    rows.write(
        card.results().stream()
            .filter(
                row ->
                    row.status().isMiss()
                        || row.status() == Status.ERROR
                        || row.skipReason() == SkipReason.WAIVED)
            .sorted(Comparator.comparing(Result::group))
            .toList());
    summary();
  }

  private void everything() {
    header();
    card.byGroup().forEach(this::group);
    summary();
    score();
    coverage();
    topFixes();
    badgeHint();
  }

  private void header() {
    field("Tool:", card.tool().name());
    if (card.tool().version() != null) {
      field("Version:", card.tool().version());
    }
    field("Isolation:", isolation());
    if (card.profile() != null) {
      field("Profile:", card.profile().key());
    }
  }

  private void field(String name, String value) {
    out.line(Style.BOLD, name, " ".repeat("Isolation:".length() - name.length()) + value);
  }

  private String isolation() {
    String level = card.run().isolation();
    if (level == null) {
      return "none needed (nothing was run)";
    }
    return switch (level) {
      case "sandbox" ->
          "sandbox (scratch home, read-only file system, "
              + (card.run().openedSandbox() ? Figures.HOST_NETWORK : "no network")
              + ")";
      case "scratch" -> "scratch (scratch home; files and network were within the tool's reach)";
      default -> level;
    };
  }

  private void group(Group group, List<Result> members) {
    out.gap();
    out.heading(Headings.of(group));
    rows.write(members);
  }

  private void summary() {
    Summary counts = card.summary();
    out.gap();
    // The line has one form, also for a single check, because scripts match it.
    out.line(Style.BOLD, counts.total() + " checks:", Figures.byStatus(counts));
  }

  private void score() {
    Summary counts = card.summary();
    String basis =
        counts.judged() == 0
            ? "nothing was judged"
            : counts.pass() + " of " + counts.judged() + " judged checks pass";
    String scope = card.run().narrowed() ? "; only the selected checks ran" : "";
    out.line(Style.BOLD, "Score:", card.score() + "% (" + basis + scope + ")");
  }

  private void coverage() {
    Coverage coverage = card.coverage();
    String tiers =
        Arrays.stream(Tier.values())
            .map(tier -> tier + " " + fraction(coverage.tier(tier)))
            .collect(Collectors.joining(", "));
    out.line(Style.BOLD, "Requirements verified:", fraction(coverage.all()) + " (" + tiers + ")");
  }

  private static String fraction(Coverage.Count count) {
    return count.verified() + " of " + count.total();
  }

  private void topFixes() {
    List<Result> top = card.rankedMisses().stream().limit(TOP_FIXES).toList();
    if (top.isEmpty()) {
      return;
    }
    out.gap();
    out.heading("Fix first");
    for (int i = 0; i < top.size(); i++) {
      Result miss = top.get(i);
      out.line(Style.of(miss.status()), "  " + (i + 1) + ".", TextRows.title(miss));
      if (miss.fix() != null) {
        out.paragraphs("fix", miss.fix());
      }
    }
  }

  /** A score from a few chosen checks says nothing of the tool, so it earns no hint. */
  private void badgeHint() {
    Optional<String> embed = card.badge().embedMarkdown();
    if (embed.isEmpty() || card.run().narrowed()) {
      return;
    }
    out.gap();
    out.heading("This score earns a badge");
    out.line(Style.DIM, "  embed:", embed.get());
    out.line(
        Style.DIM,
        "  image:",
        "save the scorecard with --output json, then run: anc badge SCORECARD");
    if (card.badgeBaseUrl() == null) {
      out.line(
          Style.DIM,
          "  host:",
          "anc.dev shows only tools registered there; for your own, set [badge] base_url in .anc.toml");
    }
  }
}
