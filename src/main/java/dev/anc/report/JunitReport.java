package dev.anc.report;

import static dev.anc.report.Markup.escape;

import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.scorecard.Break;
import dev.anc.scorecard.Comparison;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * JUnit XML: a suite for each group, a case for each row. A warning is a failure of its own type.
 */
final class JunitReport {
  private JunitReport() {}

  static String render(Scorecard card, ReportContext context) {
    List<Break> breaks = context.comparison().map(Comparison::breaks).orElse(List.of());
    Summary all = card.summary();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"anc ")
        .append(escape(card.tool().name()))
        .append('"')
        .append(
            counts(
                new Summary(
                    all.pass(), all.warn(), all.fail() + breaks.size(), all.skip(), all.error())))
        .append(">\n");
    if (card.run().cutShort()) {
      xml.append("  <!-- ").append(Figures.CUT_SHORT.replace("--", "its ")).append(" -->\n");
    }
    if (!breaks.isEmpty()) {
      xml.append("  <testsuite name=\"Interface\"")
          .append(counts(new Summary(0, 0, breaks.size(), 0, 0)))
          .append(">\n");
      breaks.forEach(
          each ->
              xml.append(
                  "    <testcase classname=\"anc.interface\" name=\""
                      + escape((each.owner() + " " + each.name()).strip())
                      + "\"><failure type=\"break\" message=\""
                      + escape(each.seen())
                      + "\">"
                      + escape(each.seen())
                      + "\n"
                      + Changes.ACCEPT
                      + "</failure></testcase>\n"));
      xml.append("  </testsuite>\n");
    }
    card.byGroup()
        .forEach(
            (group, rows) -> {
              xml.append("  <testsuite name=\"")
                  .append(escape(Headings.of(group)))
                  .append('"')
                  .append(counts(Summary.of(rows)))
                  .append(">\n");
              rows.forEach(row -> xml.append(testCase(row)));
              xml.append("  </testsuite>\n");
            });
    return xml.append("</testsuites>\n").toString();
  }

  private static String counts(Summary summary) {
    return " tests=\""
        + summary.total()
        + "\" failures=\""
        + (summary.fail() + summary.warn())
        + "\" errors=\""
        + summary.error()
        + "\" skipped=\""
        + summary.skip()
        + "\"";
  }

  private static String testCase(Result row) {
    String open =
        "    <testcase classname=\"anc."
            + row.group().key()
            + "\" name=\""
            + escape(TextRows.title(row))
            + "\"";
    String message = " message=\"" + escape(row.evidence()) + "\"";
    return switch (row.status()) {
      case PASS -> open + "/>\n";
      case SKIP ->
          open + "><skipped" + message + ">" + escape(row.evidence()) + "</skipped></testcase>\n";
      case ERROR ->
          open + "><error" + message + ">" + escape(row.evidence()) + "</error></testcase>\n";
      case WARN, FAIL ->
          open
              + "><failure type=\""
              + Spelling.kebab(row.status())
              + "\""
              + message
              + ">"
              + details(row)
              + "</failure></testcase>\n";
    };
  }

  private static String details(Result row) {
    StringJoiner lines = new StringJoiner("\n");
    for (Finding finding : row.faults()) {
      lines.add("seen: " + escape(finding.seen()));
      if (finding.breaks()) {
        lines.add(
            "harm: "
                + finding.rank().harm().words()
                + ", cause: "
                + escape(finding.rank().cause()));
      }
      Stream.concat(row.locations().stream(), Stream.ofNullable(finding.location()))
          .forEach(at -> lines.add("at: " + escape(at.place())));
      if (finding.repro() != null) {
        lines.add("repro: " + escape(finding.repro()));
      }
    }
    row.faults().stream()
        .map(Finding::fix)
        .filter(fix -> !fix.isEmpty())
        .distinct()
        .forEach(fix -> lines.add("fix: " + escape(fix)));
    return lines.toString();
  }
}
