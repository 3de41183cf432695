package dev.anc.material;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the code in reStructuredText, AsciiDoc and plain text, which are read line by line. */
final class PlainPassages {
  private static final Set<String> CODE_DIRECTIVES =
      Words.set("code code-block sourcecode parsed-literal prompt console");
  private static final Set<String> DELIMITERS = Set.of("----", "....");

  private final List<String> lines;
  private final Markup markup;
  private final Outline outline = new Outline();
  private final List<Character> underlines = new ArrayList<>();
  private int at;

  enum Markup {
    RST,
    ASCIIDOC,
    NONE
  }

  private PlainPassages(List<String> lines, Markup markup) {
    this.lines = lines;
    this.markup = markup;
  }

  static List<Passage> in(List<String> lines, Markup markup) {
    PlainPassages reader = new PlainPassages(lines, markup);
    while (reader.at < lines.size()) {
      reader.next();
    }
    return reader.outline.passages();
  }

  private void next() {
    String line = lines.get(at);
    String bare = line.strip();
    if (markup == Markup.ASCIIDOC && (bare.startsWith("[source") || isDelimiter(bare))) {
      delimited();
    } else if (bare.startsWith("```")) {
      delimited();
    } else if (bare.isEmpty() || isRule(bare)) {
      at++;
    } else if (markup == Markup.ASCIIDOC && line.startsWith("=") && line.contains("= ")) {
      outline.heading(line.indexOf(' '), line.substring(line.indexOf(' ') + 1));
      at++;
    } else if (markup != Markup.ASCIIDOC && isRule(line(at + 1))) {
      char sign = line(at + 1).charAt(0);
      if (!underlines.contains(sign)) {
        underlines.add(sign);
      }
      outline.heading(underlines.indexOf(sign), bare.replace("``", "`"));
      at += 2;
    } else if (markup == Markup.RST && bare.startsWith(".. ") && bare.contains("::")) {
      directive(bare.substring(3, Math.max(3, bare.indexOf("::"))).strip(), line);
    } else if (markup != Markup.RST && (indent(line) > 0 || bare.startsWith("$ "))) {
      int start = at;
      while (!line(at).isBlank()) {
        at++;
      }
      block(start, "");
    } else {
      paragraph();
    }
  }

  private void delimited() {
    String info = "";
    String first = lines.get(at).strip();
    if (first.startsWith("[")) {
      info =
          first.substring(first.indexOf(',') + 1).replace("]", "").replace("[source", "").strip();
      at++;
    } else if (first.startsWith("```")) {
      info = first.substring(3);
    }
    if (line(at).startsWith(".") && !isDelimiter(line(at))) {
      outline.paragraph(line(at++));
    }
    String end = first.startsWith("```") ? "```" : isDelimiter(line(at)) ? line(at).strip() : "";
    at += end.isEmpty() ? 0 : 1;
    int start = at;
    while (at < lines.size() && !lines.get(at).strip().equals(end)) {
      at++;
    }
    block(start, info);
    at++;
  }

  private void directive(String name, String line) {
    String argument = line.substring(line.indexOf("::") + 2).strip();
    at++;
    if (!CODE_DIRECTIVES.contains(name)) {
      outline.paragraph(name + " " + argument);
      return;
    }
    StringBuilder info = new StringBuilder(argument.isEmpty() ? "text" : argument);
    for (; line(at).strip().startsWith(":"); at++) {
      info.append(line(at).strip().replace(":caption: ", " title=").replace(":", " "));
    }
    indentedBy(indent(line), info.toString());
  }

  private void paragraph() {
    int start = at;
    do {
      at++;
    } while (!line(at).isBlank() && !isDelimiter(line(at)) && !line(at).startsWith("[source"));
    List<String> own =
        lines.subList(start, at).stream().map(line -> line.replace("``", "`")).toList();
    String prose = String.join("\n", own);
    int offset = 0;
    for (int i = 0; i < own.size(); i++) {
      String[] parts = own.get(i).split("`", -1);
      for (int part = 0; part < parts.length; part++) {
        if (part % 2 == 1 && part + 1 < parts.length && !parts[part + 1].startsWith("_")) {
          outline.span(start + i + 1, parts[part], prose, offset);
        }
        offset += parts[part].length() + 1;
      }
    }
    outline.paragraph(prose.strip().equals("::") ? outline.prose() : prose);
    if (markup == Markup.RST && prose.stripTrailing().endsWith("::")) {
      indentedBy(indent(lines.get(at - 1)), "");
    }
  }

  /** The block of the lines that stand further in than {@code margin}. */
  private void indentedBy(int margin, String info) {
    while (at < lines.size() && lines.get(at).isBlank()) {
      at++;
    }
    int start = at;
    int own = Math.max(margin + 1, Math.min(indent(line(at)), margin + 4));
    while (at < lines.size() && (lines.get(at).isBlank() || indent(lines.get(at)) >= own)) {
      at++;
    }
    block(start, info);
  }

  private void block(int start, String info) {
    if (start < at && at <= lines.size()) {
      String text = String.join("\n", lines.subList(start, at)).stripTrailing().stripIndent();
      outline.block(start + 1, text.lines().toList(), info);
    }
  }

  private String line(int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  private boolean isDelimiter(String line) {
    return markup == Markup.ASCIIDOC && DELIMITERS.contains(line.strip());
  }

  private static boolean isRule(String line) {
    String bare = line.stripTrailing();
    return bare.length() >= 3
        && "=-~^\"'#*+".indexOf(bare.charAt(0)) >= 0
        && bare.chars().allMatch(c -> c == bare.charAt(0));
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
