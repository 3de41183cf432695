package dev.anc.report;

import static dev.anc.report.Markup.escape;

import dev.anc.check.Result;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.Summary;
import dev.anc.text.Spelling;
import java.util.StringJoiner;

/**
 * JUnit XML: a suite for each group, a case for each row. A warning is a failure of its own type.
 */
final class JunitReport {
  private JunitReport() {}

  static String render(Scorecard card) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"anc ")
        .append(escape(card.tool().name()))
        .append('"')
        .append(counts(card.summary()))
        .append(">\n");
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
      case SKIP -> open + "><skipped" + message + "/></testcase>\n";
      case ERROR -> open + "><error" + message + "/></testcase>\n";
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
    row.locations().forEach(at -> lines.add("at: " + escape(at.place())));
    if (row.repro() != null) {
      lines.add("repro: " + escape(row.repro()));
    }
    if (row.fix() != null) {
      lines.add("fix: " + escape(row.fix()));
    }
    return lines.toString();
  }
}
