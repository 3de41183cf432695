package dev.anc.source.syntax;

import dev.anc.source.Heap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;
import org.treesitter.TSTreeCursor;

/** Copies a native tree into {@link Node}s. Each question to a native node takes a microsecond. */
final class TreeCopy {
  private static final int NODES_BETWEEN_LOOKS = 4096;

  /** A node with what the front ends note about it: 120 to 170 bytes on large files. */
  private static final int BYTES_PER_NODE = 150;

  private static final int MOST_NODES_PER_CHARACTER = 2;

  /** What the numbers of one grammar stand for, so that each is asked about once. */
  static final class Names {
    private final Map<Integer, Kind> kinds = new ConcurrentHashMap<>();
    private final Map<Integer, String> fields = new ConcurrentHashMap<>();
  }

  private record Kind(String type, boolean named) {}

  /** A node whose children are still being copied. */
  private record Open(Node node, List<Node> below) {}

  private final TSTreeCursor cursor;
  private final String text;
  private final Names names;
  private int copied;

  TreeCopy(TSNode top, String text, Names names) {
    this.cursor = new TSTreeCursor(top);
    this.text = text;
    this.names = names;
  }

  /** It does not recurse, since a tree may be as deep as its file is long. */
  Node root() {
    long room = Heap.roomForOneFile() / BYTES_PER_NODE;
    if ((long) text.length() * MOST_NODES_PER_CHARACTER > room && hasMoreNodesThan(room)) {
      throw new OutOfMemoryError("the tree would not fit in the heap");
    }
    Deque<Open> open = new ArrayDeque<>();
    Node current = here(null);
    while (true) {
      if (cursor.gotoFirstChild()) {
        open.push(new Open(current, new ArrayList<>()));
      } else {
        while (!cursor.gotoNextSibling()) {
          if (!cursor.gotoParent()) {
            return current;
          }
          Open done = open.pop();
          current = done.node();
          current.adopt(done.below());
        }
      }
      current = here(open.element().node());
      open.element().below().add(current);
    }
  }

  /** Counting takes a tenth of the time of copying, and fills no memory. */
  private boolean hasMoreNodesThan(long most) {
    for (long count = 1; count <= most; count++) {
      if (!cursor.gotoFirstChild()) {
        while (!cursor.gotoNextSibling()) {
          if (!cursor.gotoParent()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private Node here(@Nullable Node parent) {
    if (++copied % NODES_BETWEEN_LOOKS == 0) {
      Heap.requireRoom();
    }
    TSNode node = cursor.currentNode();
    Kind kind =
        names.kinds.computeIfAbsent(
            node.getSymbol(), symbol -> new Kind(node.getType().intern(), node.isNamed()));
    int field = cursor.currentFieldId();
    return new Node(
        text,
        parent,
        kind.type(),
        field == 0
            ? null
            : names.fields.computeIfAbsent(field, id -> cursor.currentFieldName().intern()),
        kind.named(),
        node.getStartByte() / 2,
        node.getEndByte() / 2);
  }
}
