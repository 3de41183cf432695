package dev.anc.probe;

import dev.anc.text.Content;
import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a probe finds beyond its streams, variables and backend.
 *
 * @param home a file or folder that is copied into the home first
 * @param start the folders that an earlier probe left, of which this one gets a copy
 * @param files by their paths from the working directory, or from the home with {@code ~/}; each is
 *     put where nothing is there yet, and a path that ends in a slash is a folder
 * @param alongside the arguments of a second call of the program, which starts at the same moment
 *     in the same folders; the probe exits 0 if both do
 */
@Internal
public record Surroundings(
    @Nullable Path home,
    @Nullable Snapshot start,
    Map<String, Content> files,
    Set<Trait> traits,
    List<String> alongside) {
  public static final Surroundings USUAL =
      new Surroundings(null, null, Map.of(), Set.of(), List.of());

  /** The last three take effect only in the sandbox. */
  public enum Trait {
    /** Its one argument is a shell line of anc's own, which runs in place of the program. */
    SHELL_LINE,
    /** Its stderr stays a pipe although its stdout is a terminal. */
    STDERR_APART,
    /** If it succeeds and changes something, its folders are kept for later probes. */
    KEPT,
    /** What it looks for and does not find is noted, where strace works and it gets no SIGTERM. */
    TRACED,
    /**
     * Its questions are answered and its editor writes a line, if its stdin and stdout are the
     * terminal. At the scratch level nobody answers, since a yes could do harm there.
     */
    ANSWERED,
    /** Its backend answers for every host name, in a network that the host has no part in. */
    PRIVATE_NETWORK,
    READ_ONLY_HOME,
    /** Children get a moment after the program's end to let go of its streams. */
    AWAITS_CHILDREN
  }

  public Surroundings {
    files = Map.copyOf(files);
    traits = Set.copyOf(traits);
    alongside = List.copyOf(alongside);
  }

  public Surroundings withHome(@Nullable Path changed) {
    return new Surroundings(changed, start, files, traits, alongside);
  }

  public Surroundings from(@Nullable Snapshot changed) {
    return new Surroundings(home, changed, files, traits, alongside);
  }

  public Surroundings withFiles(Map<String, Content> changed) {
    return new Surroundings(home, start, changed, traits, alongside);
  }

  public Surroundings beside(List<String> args) {
    return new Surroundings(home, start, files, traits, args);
  }

  Surroundings with(Trait trait, boolean wanted) {
    Set<Trait> changed = new HashSet<>(traits);
    changed.remove(trait);
    if (wanted) {
      changed.add(trait);
    }
    return new Surroundings(home, start, files, changed, alongside);
  }

  // See Probe for why these two are written out.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surroundings that
        && Objects.equals(home, that.home)
        && Objects.equals(start, that.start)
        && files.equals(that.files)
        && traits.equals(that.traits)
        && alongside.equals(that.alongside);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, files);
  }
}
