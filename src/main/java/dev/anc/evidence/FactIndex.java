package dev.anc.evidence;

import dev.anc.source.Fact;
import dev.anc.source.SourceSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The facts of all source files, by their kind. */
final class FactIndex {
  private final Map<Class<?>, List<Fact>> byKind;

  FactIndex(SourceSet set) {
    this.byKind =
        set.files().stream()
            .flatMap(file -> file.facts().facts().stream())
            .collect(Collectors.groupingBy(Fact::getClass));
  }

  <T extends Fact> List<T> all(Class<T> kind) {
    return byKind.getOrDefault(kind, List.of()).stream().map(kind::cast).toList();
  }

  boolean has(Class<? extends Fact> kind) {
    return byKind.containsKey(kind);
  }
}
