package dev.anc.report;

import dev.anc.check.Finding;
import dev.anc.check.Location;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Problem;
import dev.anc.scorecard.Scorecard;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The short text report's body: what breaks an agent, what is lacking, and what was waived. */
record TextFindings(TextLines out, Scorecard card) {

  void write() {
    breaks();
    lacks();
    needs();
    rows(
        "Checks that broke",
        card.results().stream().filter(row -> row.status() == Status.ERROR).toList());
    rows("Waived", card.skipped(SkipReason.WAIVED));
  }

  private void breaks() {
    Shortlist list = Shortlist.of(card);
    Set<String> fixes = new HashSet<>();
    list.parts()
        .forEach(
            (title, causes) -> {
              heading(title, true);
              causes.forEach(cause -> fault(cause, fixes));
            });
    if (list.leftOut() > 0) {
      out.line("  ...", "and " + list.leftOut() + " more, which -v lists");
    }
  }

  /** A fix stands once, at the first fault that it mends. */
  private void fault(Cause cause, Set<String> fixes) {
    Problem problem = cause.first();
    Finding finding = problem.finding();
    out.line(
        Style.of(problem.status()),
        "  ["
            + problem.status()
            + "]"
            + (cause.isSerious() ? " " + cause.harm().words() + ":" : ""),
        finding.seen() + " (" + Shortlist.checks(cause.problems()) + ")");
    if (!cause.otherCommands().isEmpty()) {
      out.detail("also in", Figures.some(cause.otherCommands()));
    }
    if (finding.location() != null) {
      out.detail("at", finding.location().place());
    }
    if (finding.repro() != null) {
      out.command("repro", finding.repro());
    }
    if (fixes.add(finding.fix().lines().findFirst().orElse(""))) {
      out.paragraphs("fix", finding.fix());
    }
  }

  private void lacks() {
    Map<Result, List<Problem>> lacking = Problem.lackingRows(card);
    heading("Lacking", !lacking.isEmpty());
    lacking.forEach(
        (row, problems) -> {
          List<Location> places = row.locations();
          String at =
              places.isEmpty()
                  ? ""
                  : "; at "
                      + places.get(0).place()
                      + (places.size() > 1 ? " and " + (places.size() - 1) + " more" : "");
          out.line(
              Style.of(row.status()),
              "  [" + row.status() + "]",
              row.label()
                  + " ("
                  + Shortlist.checks(problems)
                  + "): "
                  + Shortlist.lack(problems)
                  + at
                  + Figures.guess(row));
        });
  }

  void needs() {
    List<Needs.Group> groups = Needs.of(card);
    heading(Needs.HEADING, !groups.isEmpty());
    for (Needs.Group group : groups) {
      out.line("  -", group.headline());
      out.detail("first", group.first());
      group.config().ifPresent(toml -> out.toml("config", toml));
    }
  }

  private void rows(String title, List<Result> rows) {
    heading(title, !rows.isEmpty());
    rows.forEach(
        row ->
            out.line(
                Style.of(row.status()),
                "  [" + row.status() + "]",
                TextRows.title(row) + ": " + row.evidence()));
  }

  private void heading(String words, boolean wanted) {
    if (wanted) {
      out.gap();
      out.heading(words);
    }
  }
}
