package dev.anc.source.syntax;

import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import dev.anc.text.Folders;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;
import org.treesitter.TSTree;

/** Parses one language with tree-sitter, whose native libraries are loaded on first use. */
public final class TreeSitter {
  private static final String LIBRARY_FOLDER = "tree-sitter-lib";
  private static final long TIME_LIMIT_MICROS = 30_000_000;

  /**
   * A grammar may lack a new construct; an error this small does not spoil the rest of the tree.
   */
  private static final int TOLERATED_ERROR_SHARE = 20;

  private final ThreadLocal<TSParser> parsers;
  private final TreeCopy.Names names = new TreeCopy.Names();

  @SuppressWarnings("ThreadLocalUsage") // There is one instance for each grammar.
  public TreeSitter(Supplier<TSLanguage> grammar) {
    parsers = ThreadLocal.withInitial(() -> newParser(grammar));
  }

  /** The root of the file's tree. */
  public Node parse(SourceText source) throws Unparsable {
    return parse(source, source.text());
  }

  /** The same, where the grammar is shown another spelling of the text, of the same length. */
  public Node parse(SourceText source, String shown) throws Unparsable {
    // In UTF-16 an offset in bytes is twice the offset in the string.
    byte[] bytes = shown.getBytes(StandardCharsets.UTF_16LE);
    TSTree tree =
        parsers
            .get()
            .parse(
                new byte[1 << 14],
                null,
                (buffer, offset, point) -> {
                  int count = Math.max(0, Math.min(buffer.length, bytes.length - offset));
                  System.arraycopy(bytes, Math.min(offset, bytes.length), buffer, 0, count);
                  return count;
                },
                TSInputEncoding.TSInputEncodingUTF16LE);
    if (tree == null) {
      parsers.remove();
      throw new Unparsable(1, "parsing took too long");
    }
    try {
      Node root = new TreeCopy(tree.getRootNode(), source.text(), names).root();
      if (tree.getRootNode().hasError()) {
        refuseIfBroken(root, source);
      }
      return root;
    } finally {
      Reference.reachabilityFence(tree);
    }
  }

  private static void refuseIfBroken(Node root, SourceText source) throws Unparsable {
    List<Node> errors = root.walk().stream().filter(node -> node.is("ERROR")).toList();
    boolean small =
        errors.stream().mapToLong(Node::length).sum() * TOLERATED_ERROR_SHARE < root.length()
            && root.length() > 1000;
    if (!small) {
      Node first =
          errors.stream()
              .findFirst()
              .or(
                  () ->
                      root.walk().stream()
                          .flatMap(node -> node.tokens().stream())
                          .filter(node -> node.length() == 0)
                          .findFirst())
              .orElse(root);
      throw new Unparsable(source.lineOf(first.start()), "syntax error");
    }
  }

  /**
   * The binding would unpack its libraries into the home, which may be read-only and is not ours.
   */
  private static synchronized TSParser newParser(Supplier<TSLanguage> grammar) {
    if (System.getProperty(LIBRARY_FOLDER) == null) {
      System.setProperty(LIBRARY_FOLDER, Folders.temporary().toString());
    }
    TSParser parser = new TSParser();
    parser.setLanguage(grammar.get());
    parser.setTimeoutMicros(TIME_LIMIT_MICROS);
    return parser;
  }
}
