package dev.anc.material;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The markup of a document. */
enum DocumentFormat {
  MARKDOWN,
  RST,
  ASCIIDOC,
  ROFF,
  PLAIN;

  /** Empty if the name is not that of a document. */
  static Optional<DocumentFormat> ofName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    return Optional.ofNullable(
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "md", "mdx", "markdown", "ronn" -> MARKDOWN;
          case "rst" -> RST;
          case "adoc", "asciidoc" -> ASCIIDOC;
          case "1", "5", "7", "8", "man", "roff" -> ROFF;
          case "txt", "readme" -> PLAIN;
          default -> null;
        });
  }

  /** Where the name does not tell, it is Markdown, unless it has the marks of reStructuredText. */
  static DocumentFormat of(String path, String text) {
    DocumentFormat named = ofName(path).orElse(PLAIN);
    if (named != PLAIN) {
      return named;
    }
    if (text.contains("```")) {
      return MARKDOWN;
    }
    if (text.contains("::\n") || text.contains("\n.. ")) {
      return RST;
    }
    return text.startsWith("# ") || text.contains("\n## ") ? MARKDOWN : PLAIN;
  }

  List<Passage> passages(String text, List<String> lines) {
    return switch (this) {
      case MARKDOWN -> MarkdownPassages.in(text);
      case RST -> PlainPassages.in(lines, PlainPassages.Markup.RST);
      case ASCIIDOC -> PlainPassages.in(lines, PlainPassages.Markup.ASCIIDOC);
      case ROFF -> RoffPassages.in(lines);
      case PLAIN -> PlainPassages.in(lines, PlainPassages.Markup.NONE);
    };
  }
}
