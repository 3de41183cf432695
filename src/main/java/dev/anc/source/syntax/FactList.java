package dev.anc.source.syntax;

import dev.anc.source.Call;
import dev.anc.source.Fact;
import dev.anc.source.FileFacts;
import dev.anc.source.Guard;
import dev.anc.source.Site;
import dev.anc.source.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The facts of one Rust or Go file, as they are gathered. */
public final class FactList {
  private final SourceText source;
  private final Outline outline;
  private final BranchGuards guards;
  private final List<Fact> facts = new ArrayList<>();

  public FactList(SourceText source, Node root, Outline outline) {
    this.source = source;
    this.outline = outline;
    this.guards = new BranchGuards(root, outline);
  }

  public String path() {
    return source.path();
  }

  public int line(Node node) {
    return source.lineOf(node.start());
  }

  public Site site(Node node) {
    return source.site(node.start(), outline.functionName(node), guards.of(node));
  }

  /** The site of a call that has a guard built in. */
  public Site site(Node node, Guard builtIn) {
    Set<Guard> all = EnumSet.of(builtIn);
    all.addAll(guards.of(node));
    return source.site(node.start(), outline.functionName(node), all);
  }

  public void add(Fact fact) {
    facts.add(fact);
  }

  /** Adds a fact that has nothing but its site. */
  public void add(Node node, Function<Site, Fact> fact) {
    facts.add(fact.apply(site(node)));
  }

  public <T extends Fact> List<T> all(Class<T> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public FileFacts finish() {
    Set<Call> calls =
        outline.calls().stream()
            .map(
                call ->
                    new Call(call.name(), outline.functionName(call.at()), guards.of(call.at())))
            .collect(Collectors.toUnmodifiableSet());
    return new FileFacts(
        facts.stream()
            .distinct()
            .sorted(Comparator.comparingInt(fact -> fact.site().line()))
            .toList(),
        calls);
  }
}
