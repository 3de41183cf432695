package dev.anc.report;

import dev.anc.text.Printable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

  /**
   * Renders the parts between backticks in one way and the rest in another; all as prose if one is
   * unpaired.
   */
  static String withCode(String text, UnaryOperator<String> prose, UnaryOperator<String> code) {
    String[] parts = text.split("`", -1);
    if (parts.length % 2 == 0 || text.contains("``")) {
      return prose.apply(text);
    }
    return IntStream.range(0, parts.length)
        .mapToObj(i -> (i % 2 == 0 ? prose : code).apply(parts[i]))
        .collect(Collectors.joining());
  }
}
