package dev.anc.report;

import dev.anc.text.Printable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Foreign text for Markdown, where it must not become a link, a mention, markup or a line of its
 * own.
 */
final class Markdown {
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\`*_\\[\\]|~#$!]|:(?=//|\\w+:)|(?<=www)\\.");

  private Markdown() {}

  static String escape(String text) {
    String escaped = SPECIAL.matcher(Printable.line(text)).replaceAll("\\\\$0");
    return escaped
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "@&#8203;");
  }

  /** The same, but harmless words in backticks stay code. */
  static String prose(String text) {
    return Markup.withCode(
        text,
        Markdown::escape,
        code ->
            code.matches("[\\w ./=:,'\"{}()+-]+") ? "`" + code + "`" : escape("`" + code + "`"));
  }

  /** This and {@link #toml} are indented to stand in a list item. */
  static String shell(String line) {
    String safe = TextLines.pastable(line);
    return fenced("sh", (safe.stripLeading().startsWith("::") ? "true; " : "") + safe).indent(2);
  }

  static String toml(String text) {
    return fenced("toml", text.lines().map(TextLines::inert).collect(Collectors.joining("\n")))
        .indent(2);
  }

  /** In a fence that nothing in the code can close. */
  static String fenced(String language, String code) {
    int longest =
        Pattern.compile("`+")
            .matcher(code)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + language + "\n" + code + "\n" + fence + "\n";
  }
}
