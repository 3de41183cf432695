package dev.anc.report;

import dev.anc.check.Group;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.scorecard.Badge;
import dev.anc.scorecard.Coverage;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import dev.anc.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The report for a person at a terminal. */
final class TextReport {

  /** Whoever asks for so few checks wants all that there is to say about them. */
  private static final int FEW_ROWS = 3;

  private final Scorecard card;
  private final TextLines out;

  private TextReport(Scorecard card, ReportOptions options) {
    this.card = card;
    this.out = new TextLines(options.color());
  }

  static String render(Scorecard card, ReportOptions options) {
    TextReport report = new TextReport(card, options);
    if (card.run().cutShort()) {
      report.out.line(Style.BOLD, "Cut short:", Figures.CUT_SHORT);
    }
    if (!options.quiet()) {
      report.header();
    }
    options
        .context()
        .comparison()
        .ifPresent(comparison -> TextComparison.changes(report.out, comparison, false));
    boolean listsRows =
        !options.quiet()
            && (options.verbose() || (card.run().narrowed() && card.results().size() <= FEW_ROWS));
    if (listsRows) {
      card.byGroup().forEach(report::group);
      new TextFindings(report.out, card).needs();
    } else {
      new TextFindings(report.out, card).write();
    }
    report.summary();
    if (!options.quiet()) {
      report.footer(listsRows);
    }
    TextComparison.needlessWaivers(report.out, card.needlessWaivers());
    TextComparison.gate(report.out, options.context());
    return report.out.text();
  }

  private void footer(boolean listsRows) {
    if (listsRows) {
      coverage();
    } else {
      int untested = card.skipped(SkipReason.UNVERIFIED).size();
      out.line(
          "Next:",
          (untested == 0 ? "" : Words.count(untested, "skipped check") + " could not be tested. ")
              + "-v lists every row; `anc explain ID` tells how to meet a check.");
    }
    badgeHint();
  }

  private void header() {
    field("Verdict:", Figures.verdict(card));
    Figures.readiness(card).ifPresent(counts -> field("Commands:", counts));
    score();
    field("Tool:", card.tool().name());
    if (card.tool().version() != null) {
      field("Version:", card.tool().version());
    }
    field("Isolation:", isolation());
    Figures.exploring(card.run()).ifPresent(extent -> field("Exploring:", extent));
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
      case "landlock" ->
          "landlock (scratch home, no writes outside it, "
              + (card.run().openedSandbox() ? Figures.HOST_NETWORK : "no network")
              + ")";
      case "scratch" -> "scratch (scratch home; files and network were within the tool's reach)";
      default -> level;
    };
  }

  private void group(Group group, List<Result> members) {
    out.gap();
    out.heading(Headings.of(group));
    new TextRows(out, true).write(members);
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
            : card.standard() == Standard.V0_4
                ? counts.pass() + " of " + counts.judged() + " judged checks pass"
                : "by the requirements of the standard "
                    + card.specVersion()
                    + ", where a warning earns half";
    String scope = card.run().narrowed() ? "; only the selected checks ran" : "";
    // Scripts match this line, so it is not lined up with the others.
    out.line(
        Style.BOLD, "Score:", card.score() + "% (" + basis + scope + Figures.waivers(card) + ")");
  }

  private void coverage() {
    Coverage coverage = card.coverage();
    String tiers =
        Arrays.stream(Tier.values())
            .map(tier -> tier + " " + fraction(coverage.tier(tier)))
            .collect(Collectors.joining(", "));
    out.line(
        Style.BOLD,
        "Requirements judged, whether met or not:",
        fraction(coverage.all()) + " (" + tiers + ")");
  }

  private static String fraction(Coverage.Count count) {
    return count.verified() + " of " + count.total();
  }

  /** A score from a few chosen checks says nothing of the tool, so it gets no word on a badge. */
  private void badgeHint() {
    Badge badge = card.badge();
    if (badge.obstacle() != null && badge.scoresEnough() && !card.run().narrowed()) {
      out.line("No badge:", badge.obstacle());
    }
    badge
        .embedMarkdown()
        .ifPresent(
            embed -> {
              out.gap();
              out.heading(
                  "This score earns a badge" + badge.band().map(name -> ": " + name).orElse(""));
              out.line("  embed:", embed);
              out.line(
                  "  image:",
                  "save the scorecard with --output json, then run: anc badge SCORECARD");
            });
  }
}
