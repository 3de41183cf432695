package dev.anc.source.compiled;

import dev.anc.source.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the trees of Rust and Go differ, as far as an {@link Outline} needs to know. */
public interface Dialect {
  /** Whether the node and all below it is no code of the program. */
  boolean isLeftOut(Node node);

  /** The calls that the node makes itself. Only a macro's tokens make several. */
  List<CompiledCall> invocations(Node node);

  /** The variables and constants that the node gives a value. */
  Map<String, Node> bindings(Node node);

  /** Whether control never gets past this call. */
  boolean diverges(CompiledCall call);

  /** If the node tests for a terminal, the value that it has on one. */
  Optional<Boolean> valueOnTerminal(Node node, Outline outline);
}
