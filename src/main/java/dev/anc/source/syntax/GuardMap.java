package dev.anc.source.syntax;

import dev.anc.source.Guard;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The guards that each node of a file stands behind. A subclass knows the grammar's branches. */
public abstract class GuardMap {
  private static final Set<String> NEGATIONS =
      Words.set(
          "no not non without off quiet silent hide skip suppress disable disabled none nil err empty unset missing");

  private final Map<Node, Set<Guard>> guards = new HashMap<>();
  private final Memo<Outcome, Set<Guard>> known = new Memo<>(Set.of());

  private record Outcome(Node condition, boolean value) {}

  public final Set<Guard> of(Node node) {
    return guards.getOrDefault(node, Set.of());
  }

  /** Whether no guard from outside holds within the node. */
  protected abstract boolean startsAfresh(Node node);

  /** What holds within this child, as a branch of its parent. */
  protected abstract Set<Guard> entering(Node parent, Node child);

  /** What holds for the statements or branches that follow this one. */
  protected abstract Set<Guard> behind(Node statement);

  /** What holds where the condition has this value. */
  protected abstract Set<Guard> derive(Node condition, boolean value);

  protected final void visit(Node node, Set<Guard> outer) {
    Set<Guard> held = startsAfresh(node) ? Set.of() : outer;
    if (!held.isEmpty()) {
      guards.put(node, held);
    }
    for (Node child : node.children()) {
      visit(child, union(held, entering(node, child)));
      held = union(held, behind(child));
    }
  }

  /** As {@link #derive}, but worked out only once. */
  protected final Set<Guard> when(Optional<Node> condition, boolean value) {
    if (condition.isEmpty()) {
      return Set.of();
    }
    return known.get(
        new Outcome(condition.get(), value), outcome -> derive(outcome.condition(), value));
  }

  /** An option on either side has a say, but a terminal must be certain. */
  protected final Set<Guard> combined(Node condition, boolean isAnd, boolean value) {
    Set<Guard> left = when(condition.field("left"), value);
    Set<Guard> right = when(condition.field("right"), value);
    boolean onTerminal =
        isAnd == value
            || (left.contains(Guard.STDIN_TERMINAL) && right.contains(Guard.STDIN_TERMINAL));
    Set<Guard> both = union(left, right);
    return onTerminal ? both : without(both, Guard.STDIN_TERMINAL);
  }

  /**
   * Of the guards that a condition names, those that hold where it has this value. Which way a
   * prompt option, a comparison or a negated name points cannot be told, but a plain debug setting
   * must be on.
   */
  protected static Set<Guard> holding(Set<Guard> named, Node condition, boolean value) {
    boolean isDebuggingOff =
        !value
            && named.contains(Guard.DEBUG)
            && !condition.is(
                "binary_expression", "comparison_operator", "let_condition", "let_chain")
            && Collections.disjoint(Words.of(condition.text()), NEGATIONS);
    return isDebuggingOff ? without(named, Guard.DEBUG) : named;
  }

  /** Whether an {@code if} is itself an {@code else} branch, so that no statement follows it. */
  protected static boolean isElseIf(Node branch) {
    return branch.isField("alternative")
        || branch.parent().filter(parent -> parent.is("else_clause")).isPresent();
  }

  protected static Set<Guard> without(Set<Guard> guards, Guard dropped) {
    return guards.stream()
        .filter(guard -> guard != dropped)
        .collect(Collectors.toUnmodifiableSet());
  }

  protected static Set<Guard> union(Set<Guard> some, Set<Guard> more) {
    return some.containsAll(more)
        ? some
        : Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
  }
}
