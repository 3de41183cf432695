package dev.anc.material;

import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the code in a man page: unfilled blocks, bold spans, and the lines of its examples. */
final class RoffPassages {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[f*](?:\\(..|\\[[^\\]]{0,20}\\]|.)|\\(..|\\[[^\\]]{0,20}\\]|s[-+]?\\d|.)");
  private static final Pattern BOLD = Pattern.compile("\\\\fB(.{1,200}?)\\\\f[RP]");
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("aq", "'"),
          Map.entry("Aq", "'"),
          Map.entry("cq", "'"),
          Map.entry("oq", "'"),
          Map.entry("dq", "\""),
          Map.entry("lq", "\""),
          Map.entry("rq", "\""),
          Map.entry("rs", "\\"),
          Map.entry("e", "\\"),
          Map.entry("ga", "`"),
          Map.entry("ti", "~"),
          Map.entry("ha", "^"),
          Map.entry("at", "@"),
          Map.entry("ba", "|"),
          Map.entry("hy", "-"),
          Map.entry("mi", "-"),
          Map.entry("en", "-"),
          Map.entry("em", "-"),
          Map.entry("~", " "));
  private static final Set<String> STARTS = Words.set(".nf .EX .Vb .Bd");
  private static final Set<String> ENDS = Words.set(".fi .EE .Ve .Ed");
  private static final Set<String> HEADINGS = Words.set(".SH .Sh .SS .Ss");
  private static final Set<String> WITH_TEXT = Words.set(".B .I .Dl");
  private static final Set<String> GRAMMAR = Words.set("NAME SYNOPSIS");

  private final Outline outline = new Outline();
  private final List<String> block = new ArrayList<>();
  private final StringBuilder paragraph = new StringBuilder();
  private String section = "";
  private int blockStart;

  private RoffPassages() {}

  static List<Passage> in(List<String> lines) {
    RoffPassages reader = new RoffPassages();
    for (int i = 0; i < lines.size(); i++) {
      reader.take(lines.get(i), i + 1);
    }
    reader.endBlock();
    return reader.outline.passages();
  }

  /** The line with its escapes resolved. That may join a token to a word, so tokens go first. */
  static String plain(String line) {
    return line.indexOf('\\') < 0
        ? line
        : ESCAPE
            .matcher(Tokens.replaced(line, Dummies.DUMMY))
            .replaceAll(found -> Matcher.quoteReplacement(sign(found.group())));
  }

  private void take(String line, int number) {
    String macro = line.startsWith(".") ? line.split(" ", 2)[0] : "";
    String rest = line.substring(macro.length());
    if (HEADINGS.contains(macro)) {
      endBlock();
      String title = plain(rest).replace("\"", "").strip();
      boolean isTop = macro.equalsIgnoreCase(".SH");
      section = isTop ? title.toUpperCase(Locale.ROOT) : section;
      outline.heading(isTop ? 1 : 2, title);
      paragraph.setLength(0);
    } else if (GRAMMAR.contains(section)) {
      return;
    } else if (ENDS.contains(macro)) {
      endBlock();
    } else if (blockStart > 0) {
      block.add(macro.isEmpty() || WITH_TEXT.contains(macro) ? plain(rest) : "");
    } else if (STARTS.contains(macro)) {
      endParagraph();
      blockStart = number + 1;
    } else if (macro.isEmpty() || WITH_TEXT.contains(macro)) {
      filled(macro, rest, number);
    } else {
      endParagraph();
    }
  }

  private void filled(String macro, String roff, int number) {
    String text = plain(roff).strip();
    boolean standsAlone = paragraph.isEmpty() && section.startsWith("EXAMPLE");
    if (text.startsWith("$ ") || macro.equals(".Dl") || (standsAlone && !text.endsWith(":"))) {
      outline.block(number, List.of(text), "");
    } else {
      String around = paragraph.substring(Math.max(0, paragraph.length() - 300)) + text;
      Stream<String> spans =
          macro.equals(".B")
              ? Stream.of(text)
              : BOLD.matcher(roff).results().map(found -> plain(found.group(1)));
      spans.forEach(span -> outline.span(number, span, around, around.length() - text.length()));
    }
    paragraph.append(text).append(' ');
  }

  private void endParagraph() {
    if (!paragraph.toString().isBlank()) {
      outline.paragraph(paragraph.toString());
    }
    paragraph.setLength(0);
  }

  private void endBlock() {
    if (!block.isEmpty()) {
      outline.block(
          blockStart, String.join("\n", block).stripTrailing().stripIndent().lines().toList(), "");
    }
    block.clear();
    blockStart = 0;
  }

  private static String sign(String escape) {
    String name = escape.substring(escape.startsWith("\\*") ? 2 : 1);
    if (name.length() > 1) {
      boolean isNamed = name.startsWith("(") || name.startsWith("[");
      return isNamed ? SIGNS.getOrDefault(name.substring(1).replace("]", ""), "") : "";
    }
    return SIGNS.getOrDefault(name, "&|^%:c/,".contains(name) ? "" : name);
  }
}
