package dev.anc.source.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Answers that are worked out once each, by a function that may ask for further ones. */
public final class Memo<K, V> {
  private final Map<K, V> known = new HashMap<>();
  private final V inCycle;

  /** {@code inCycle} is what a definition that refers to itself gets for that reference. */
  public Memo(V inCycle) {
    this.inCycle = inCycle;
  }

  public V get(K key, Function<K, V> derive) {
    V answer = known.putIfAbsent(key, inCycle);
    if (answer == null) {
      answer = derive.apply(key);
      known.put(key, answer);
    }
    return answer;
  }

  public void clear() {
    known.clear();
  }
}
