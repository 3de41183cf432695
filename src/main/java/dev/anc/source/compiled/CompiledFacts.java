package dev.anc.source.compiled;

import dev.anc.source.Call;
import dev.anc.source.SourceText;
import dev.anc.source.syntax.FactList;
import dev.anc.source.syntax.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The facts of one Rust or Go file. */
public final class CompiledFacts extends FactList {
  private final Outline outline;
  private final Set<Node> readFunctions = new HashSet<>();

  public CompiledFacts(SourceText source, Node root, Outline outline) {
    super(source, new BranchGuards(root, outline));
    this.outline = outline;
  }

  /** True only the first time, so that a function behind many exits is read once. */
  boolean takeCodesOf(Node function) {
    return readFunctions.add(function);
  }

  @Override
  protected String functionName(Node node) {
    return outline.functionName(node);
  }

  @Override
  protected Stream<Call> calls() {
    return outline.calls().stream().map(made -> call(made.name(), made.at()));
  }
}
