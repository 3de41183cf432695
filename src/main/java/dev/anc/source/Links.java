package dev.anc.source;

import dev.anc.text.Internal;
import java.util.Set;

/**
 * What ties one file to the others.
 *
 * @param uses the modules that it imports, as it writes them; in Java, the types that it names
 * @param handlers those of the modules whose functions it hands to the parser as actions
 * @param serves in Java, the types that it extends or implements
 * @param loadsByName whether it loads code whose name is only known at run time
 * @param isFoundByScan whether a framework finds it with no import, as it does an annotated class
 */
@Internal
public record Links(
    Set<String> uses,
    Set<String> handlers,
    Set<String> serves,
    boolean loadsByName,
    boolean isFoundByScan) {
  public static final Links NONE = of(Set.of(), Set.of(), false);

  /** Those of a file that could not be read, which may use anything. */
  public static final Links UNKNOWN = of(Set.of(), Set.of(), true);

  public static Links of(Set<String> uses, Set<String> handlers, boolean loadsByName) {
    return new Links(uses, handlers, Set.of(), loadsByName, false);
  }
}
