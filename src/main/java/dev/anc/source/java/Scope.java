package dev.anc.source.java;

import dev.anc.source.Guard;
import java.util.EnumSet;
import java.util.Set;

/**
 * What surrounds a node.
 *
 * @param typeKey the qualified name of the enclosing named type
 * @param asked whether a question has been printed and waits for its answer
 */
record Scope(Names names, String typeKey, String function, Set<Guard> guards, boolean asked) {
  static Scope ofFile() {
    return new Scope(new Names(null), "", "", Set.of(), false);
  }

  Scope inType(String key) {
    return new Scope(new Names(names), key, "", Set.of(), false);
  }

  Scope inFunction(String name) {
    return new Scope(new Names(names), typeKey, name, Set.of(), false);
  }

  /** An anonymous class has names of its own, and stays behind the guards around it. */
  Scope inAnonymousClass() {
    return new Scope(new Names(names), typeKey, function, guards, false);
  }

  Scope behind(Set<Guard> more) {
    if (guards.containsAll(more)) {
      return this;
    }
    Set<Guard> all = EnumSet.copyOf(more);
    all.addAll(guards);
    return new Scope(names, typeKey, function, Set.copyOf(all), asked);
  }

  Scope withAsked(boolean value) {
    return value == asked ? this : new Scope(names, typeKey, function, guards, value);
  }
}
