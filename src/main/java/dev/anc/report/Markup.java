package dev.anc.report;

import dev.anc.text.Printable;

/** Foreign text for XML and HTML. */
final class Markup {
  private Markup() {}

  /** One line, with no control character and no markup, for content and attributes alike. */
  static String escape(String text) {
    return Printable.line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        // A file that is printed into a CI log must not hold that system's commands.
        .replace("##", "#&#35;");
  }
}
