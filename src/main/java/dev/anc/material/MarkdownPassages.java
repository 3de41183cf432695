package dev.anc.material;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the code in Markdown and MDX. */
final class MarkdownPassages {
  /** With no HTML blocks, since a component of MDX would swallow the fence behind it. */
  private static final Parser PARSER =
      Parser.builder()
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .enabledBlockTypes(
              Set.of(
                  Heading.class,
                  FencedCodeBlock.class,
                  IndentedCodeBlock.class,
                  BlockQuote.class,
                  ListBlock.class,
                  ThematicBreak.class))
          .build();

  private static final int MAX_DEPTH = 24;

  private final Outline outline = new Outline();

  private MarkdownPassages() {}

  static List<Passage> in(String text) {
    MarkdownPassages reader = new MarkdownPassages();
    reader.children(PARSER.parse(withoutComments(text)), 1, 0);
    return reader.outline.passages();
  }

  /** A comment that starts a line is seen by no reader. Its lines stay, empty. */
  private static String withoutComments(String text) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    while (true) {
      int start = text.startsWith("<!--", at) ? at : text.indexOf("\n<!--", at);
      int end = start < 0 ? -1 : text.indexOf("-->", start);
      if (end < 0) {
        return kept.append(text, at, text.length()).toString();
      }
      long breaks = text.substring(start, end).chars().filter(c -> c == '\n').count();
      kept.append(text, at, start).append("\n".repeat((int) breaks));
      at = end + "-->".length();
    }
  }

  private void children(Node parent, int firstLine, int depth) {
    for (Node node = parent.getFirstChild();
        node != null && depth < MAX_DEPTH;
        node = node.getNext()) {
      if (node instanceof FencedCodeBlock fenced) {
        outline.block(
            firstLine + lineOf(node) + 1,
            fenced.getLiteral().lines().toList(),
            Objects.requireNonNullElse(fenced.getInfo(), ""));
      } else if (node instanceof IndentedCodeBlock indented) {
        indented(indented.getLiteral(), firstLine + lineOf(node), depth);
      } else if (node instanceof Heading heading) {
        outline.heading(heading.getLevel(), prose(node, firstLine));
      } else if (node instanceof Paragraph) {
        String prose = prose(node, firstLine);
        boolean isTag = prose.isBlank() || prose.startsWith(":::");
        outline.paragraph(isTag ? outline.prose() + " " + prose.strip() : prose);
      } else {
        children(node, firstLine, depth + 1);
      }
    }
  }

  /** The body of a tab or an admonition is indented, and is Markdown again. */
  private void indented(String text, int line, int depth) {
    if (text.contains("```")
        || Stream.of("!!!", "???", "===").anyMatch(outline.prose()::startsWith)) {
      outline.paragraph(outline.prose().replace("!!!", "").replace("???", "").replace("===", ""));
      children(PARSER.parse(text.stripTrailing().stripIndent()), line, depth + MAX_DEPTH / 4);
    } else {
      outline.block(line, text.lines().toList(), "");
    }
  }

  /** The text of a paragraph or a heading. Its spans are noted on the way. */
  private String prose(Node block, int firstLine) {
    StringBuilder text = new StringBuilder();
    Map<Code, Integer> spans = new LinkedHashMap<>();
    gather(block, text, spans, 0);
    String prose = text.toString();
    spans.forEach(
        (code, at) -> {
          // Each row of a table stands for itself.
          int start = prose.startsWith("|") ? prose.lastIndexOf("\n", at) + 1 : 0;
          int end = prose.startsWith("|") ? prose.indexOf('\n', at) : -1;
          String around = prose.substring(start, end < 0 ? prose.length() : end);
          outline.span(firstLine + lineOf(code), code.getLiteral(), around, at - start);
        });
    return prose;
  }

  private static void gather(Node parent, StringBuilder text, Map<Code, Integer> spans, int depth) {
    for (Node node = parent.getFirstChild();
        node != null && depth < MAX_DEPTH;
        node = node.getNext()) {
      if (node instanceof Text plain) {
        text.append(plain.getLiteral());
      } else if (node instanceof Code code) {
        spans.put(code, text.length());
        text.append('`').append(code.getLiteral()).append('`');
      } else if (node.getFirstChild() == null) {
        text.append('\n');
      } else {
        gather(node, text, spans, depth + 1);
      }
    }
  }

  private static int lineOf(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    return spans.isEmpty() ? 0 : spans.get(0).getLineIndex();
  }
}
