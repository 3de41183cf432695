package dev.anc.check.project;

import dev.anc.text.Url;
import java.util.LinkedHashMap;
import java.util.Map;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The files that a Markdown page links to by a relative path. Code is not looked into. */
final class RelativeLinks extends AbstractVisitor {
  private final Map<String, Integer> lines = new LinkedHashMap<>();

  private RelativeLinks() {}

  /** Each decoded path, with the line of its first link. */
  static Map<String, Integer> in(String markdown) {
    RelativeLinks links = new RelativeLinks();
    Parser.builder()
        .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
        .build()
        .parse(markdown)
        .accept(links);
    return links.lines;
  }

  @Override
  public void visit(Link link) {
    note(link, link.getDestination());
    visitChildren(link);
  }

  @Override
  public void visit(Image image) {
    note(image, image.getDestination());
  }

  private void note(Node node, String destination) {
    String target = destination.replaceFirst("(?s)[#?].*", "");
    if (!target.isEmpty() && !target.matches("(?s)(?:/|[A-Za-z][\\w+.-]*:).*")) {
      lines.putIfAbsent(
          Url.decoded(target),
          node.getSourceSpans().isEmpty() ? 1 : node.getSourceSpans().get(0).getLineIndex() + 1);
    }
  }
}
