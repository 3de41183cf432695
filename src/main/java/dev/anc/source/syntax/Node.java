package dev.anc.source.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of a syntax tree, copied out of tree-sitter so that walking it costs no native calls. */
public final class Node {
  private final String source;
  private final @Nullable Node parent;
  private final String type;
  private final @Nullable String field;
  private final boolean named;
  private final int start;
  private final int end;
  private List<Node> tokens = List.of();
  private List<Node> children = List.of();

  Node(
      String source,
      @Nullable Node parent,
      String type,
      @Nullable String field,
      boolean named,
      int start,
      int end) {
    this.source = source;
    this.parent = parent;
    this.type = type;
    this.field = field;
    this.named = named;
    this.start = start;
    this.end = end;
  }

  /** Called once, when all that is below it has been copied. */
  void adopt(List<Node> below) {
    tokens = List.copyOf(below);
    List<Node> proper = new ArrayList<>(below.size());
    for (Node child : below) {
      if (child.named && !child.isComment()) {
        proper.add(child);
      }
    }
    children = proper.size() == tokens.size() ? tokens : List.copyOf(proper);
  }

  /** The grammar's name for it; for a keyword or an operator, its text. */
  public String type() {
    return type;
  }

  public boolean is(String... types) {
    for (String each : types) {
      if (each.equals(type)) {
        return true;
      }
    }
    return false;
  }

  /** Its offset in the file's text. */
  public int start() {
    return start;
  }

  public String text() {
    return source.substring(start, end);
  }

  public Optional<Node> parent() {
    return Optional.ofNullable(parent);
  }

  /** Whether it fills this field of its parent. */
  public boolean isField(String name) {
    return name.equals(field);
  }

  /** The first child in this field. */
  public Optional<Node> field(String name) {
    for (Node child : tokens) {
      if (child.isField(name)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** The text of that child, or empty. */
  public String textOf(String name) {
    return field(name).map(Node::text).orElse("");
  }

  /** Its named children, without comments. */
  public List<Node> children() {
    return children;
  }

  /** The first of those. */
  public Optional<Node> first() {
    return children.isEmpty() ? Optional.empty() : Optional.of(children.get(0));
  }

  /** The last of those. */
  public Optional<Node> last() {
    return children.isEmpty() ? Optional.empty() : Optional.of(children.get(children.size() - 1));
  }

  /** All its children: keywords, operators and comments too. */
  public List<Node> tokens() {
    return tokens;
  }

  public boolean isComment() {
    return type.endsWith("comment");
  }

  /** Its parent, and so on up to the root. */
  public Stream<Node> ancestors() {
    return Stream.iterate(parent, Objects::nonNull, node -> node.parent);
  }

  /** Itself and all named nodes below it, in the order of the text, at any depth. */
  public List<Node> walk() {
    List<Node> all = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Node node = open.pop();
      all.add(node);
      for (int i = node.tokens.size() - 1; i >= 0; i--) {
        if (node.tokens.get(i).named) {
          open.push(node.tokens.get(i));
        }
      }
    }
    return all;
  }

  public int length() {
    return end - start;
  }
}
