package dev.anc.check.agents;

import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page for agents, parsed as Markdown, so that a comment in a code block is no heading. */
final class Page {
  /** A heading, with its level from 1. */
  record Title(int level, String text) {}

  private static final int MAX_CHARACTERS = 1 << 18;

  private final List<Title> titles = new ArrayList<>();
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> itemOpenings = new ArrayList<>();
  private final boolean opensWithTitle;
  private int numberedItems;

  Page(String markdown) {
    Node document =
        Parser.builder()
            .build()
            .parse(Escapes.withoutPiledMarks(Printable.cut(markdown, MAX_CHARACTERS)));
    opensWithTitle = document.getFirstChild() instanceof Heading first && first.getLevel() == 1;
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Heading heading) {
            titles.add(new Title(heading.getLevel(), textOf(heading)));
          }

          @Override
          public void visit(Paragraph paragraph) {
            paragraphs.add(textOf(paragraph));
            if (paragraph.getParent() instanceof ListItem item) {
              itemOpenings.add(
                  paragraph.getFirstChild() instanceof Code code
                      ? code.getLiteral()
                      : textOf(paragraph));
              numberedItems +=
                  item.getParent() instanceof OrderedList && paragraph.getPrevious() == null
                      ? 1
                      : 0;
            }
          }
        });
  }

  boolean opensWithTitle() {
    return opensWithTitle;
  }

  List<Title> titles() {
    return titles;
  }

  /** The prose, in lists too, without code blocks. */
  List<String> paragraphs() {
    return paragraphs;
  }

  /** How each list item starts: its first code span, or else its text. */
  List<String> itemOpenings() {
    return itemOpenings;
  }

  /**
   * The number of its sections: the headings of the highest level below the title that has several,
   * or else its numbered items.
   */
  long sections() {
    return IntStream.of(2, 3)
        .mapToLong(level -> titles.stream().filter(title -> title.level() == level).count())
        .filter(count -> count > 1)
        .findFirst()
        .orElse(Math.max(numberedItems, titles.size() - 1));
  }

  private static String textOf(Node node) {
    return TextContentRenderer.builder().build().render(node).strip();
  }
}
