package dev.anc.report;

import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.util.regex.Pattern;

/**
 * The lines of a text report, and the one place where text is made safe for terminals and CI logs.
 *
 * <p>CI systems obey a line such as {@code ::error::}, also after blanks. So every line opens with
 * a lead of anc's own, and the rest of a wrapped text stands behind a bar.
 */
@Internal
public final class TextLines {
  private static final int WIDTH = 100;

  /** Details start under the label of their row. */
  private static final String DETAIL_INDENT = " ".repeat(9);

  /** GitHub, Azure Pipelines and TeamCity obey these anywhere in a line. */
  private static final Pattern LOG_COMMAND = Pattern.compile("(?i)##(vso|teamcity|)\\[");

  private final StringBuilder out = new StringBuilder();
  private final boolean color;

  public TextLines(boolean color) {
    this.color = color;
  }

  /** A line of anc's own words alone. */
  void heading(String words) {
    out.append(paint(Style.BOLD, words)).append('\n');
  }

  /** A line whose {@code lead} is anc's own and not blank; {@code text} may be anyone's. */
  void line(Style style, String lead, String text) {
    append(style, lead, inert(text));
  }

  public void line(String lead, String text) {
    line(Style.DIM, lead, text);
  }

  /** A named line under a row. */
  void detail(String name, String text) {
    line(Style.DIM, detailLead(name), text);
  }

  /** A shell line under a row, whole, so that it can be pasted. */
  void command(String name, String shellLine) {
    append(Style.DIM, detailLead(name), pastable(shellLine));
  }

  /** TOML under a row, with nothing in front, so that it can be pasted. */
  void toml(String name, String text) {
    detail(name, "");
    text.lines().forEach(line -> out.append(DETAIL_INDENT + "  " + inert(line) + "\n"));
  }

  /** An empty pair of quotes hides a log command, and changes no single-quoted or bare word. */
  static String pastable(String shellLine) {
    return LOG_COMMAND.matcher(Printable.line(shellLine)).replaceAll("##''$1[");
  }

  /** Named text under a row, wrapped, with its own line breaks and indentation kept. */
  void paragraphs(String name, String text) {
    String lead = detailLead(name);
    String bar = " ".repeat(lead.length() - 1) + "|";
    for (String paragraph : text.strip().lines().toList()) {
      for (String part : WordWrap.wrap(inert(paragraph), WIDTH - bar.length() - 1)) {
        append(Style.DIM, lead, part);
        lead = bar;
      }
    }
  }

  /** An empty line between two parts; none at the top. */
  void gap() {
    if (!out.isEmpty()) {
      out.append('\n');
    }
  }

  public String text() {
    return out.toString();
  }

  private void append(Style style, String lead, String safeText) {
    out.append(paint(style, lead)).append(safeText.isEmpty() ? "" : " " + safeText).append('\n');
  }

  private String paint(Style style, String text) {
    return color ? style.apply(text) : text;
  }

  private static String detailLead(String name) {
    return DETAIL_INDENT + name + ":";
  }

  static String inert(String text) {
    return LOG_COMMAND.matcher(Printable.line(text)).replaceAll("##$1\\\\x5b");
  }
}
