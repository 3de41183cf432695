package dev.anc.report;

import static dev.anc.report.Markup.escape;

import dev.anc.check.Status;
import dev.anc.scorecard.Cause;
import dev.anc.scorecard.Readiness;
import dev.anc.scorecard.Summary;
import dev.anc.text.Resources;
import dev.anc.text.Spelling;

/**
 * The frame and the small parts that the HTML pages share. A page loads nothing and runs nothing.
 */
final class Html {
  private Html() {}

  static String page(String title, String body) {
    return """
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        <main>
        %s</main>
        </body>
        </html>
        """
        .formatted(escape(title), Resources.read("report.css"), body);
  }

  /** Escaped, with words in backticks as code. */
  static String prose(String text) {
    return Markup.withCode(text, Markup::escape, code -> "<code>" + escape(code) + "</code>");
  }

  /** The judged rows as one bar of three colours. */
  static String bar(Summary counts) {
    String label = counts.pass() + " pass, " + counts.warn() + " warn, " + counts.fail() + " fail";
    return bar(
        label,
        part("pass", counts.pass()) + part("warn", counts.warn()) + part("fail", counts.fail()));
  }

  /** The commands in the same way. */
  static String bar(Readiness counts) {
    String label =
        counts.ready()
            + " ready, "
            + counts.serious()
            + " with a serious fault, "
            + counts.untested()
            + " not tested";
    return bar(
        label,
        part("pass", counts.ready())
            + part("fail", counts.serious())
            + part("open", counts.untested()));
  }

  private static String bar(String label, String parts) {
    return "<span class=\"bar\" role=\"img\" aria-label=\""
        + label
        + "\" title=\""
        + label
        + "\">"
        + parts
        + "</span>";
  }

  static String tag(Cause cause) {
    return "<span class=\"tag "
        + (cause.isSerious() ? "fail" : "warn")
        + "\">"
        + Figures.harm(cause)
        + "</span>";
  }

  static String tag(Status status) {
    return "<span class=\"tag " + Spelling.kebab(status) + "\">" + status + "</span>";
  }

  private static String part(String name, int count) {
    return count == 0 ? "" : "<i class=\"" + name + "\" style=\"flex:" + count + "\"></i>";
  }
}
