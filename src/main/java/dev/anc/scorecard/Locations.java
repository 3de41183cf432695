package dev.anc.scorecard;

import dev.anc.check.Location;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tells the new places of a source finding from those that were moved or edited. */
final class Locations {
  /** An edited line is looked for among this many of its file's old ones. */
  private static final int MAX_COMPARED = 200;

  private Locations() {}

  /**
   * Matches by file and text; then by text alone, for a moved line; then by file, where the old
   * text is unknown; and at last by likeness.
   */
  static List<Location> added(List<Location> old, List<Location> now) {
    List<Location> left = new ArrayList<>(old);
    List<Location> added = new ArrayList<>(now);
    // Where the key of an old location is the location itself, it pairs with none in that round.
    removePairs(left, added, Location::identity, Location::identity);
    removePairs(
        left, added, at -> at.text().isBlank() ? at : at.squeezedText(), Location::squeezedText);
    removePairs(left, added, at -> at.text().isBlank() ? at.path() : at, Location::path);
    Map<String, List<Location>> byFile =
        left.stream().collect(Collectors.groupingBy(Location::path));
    added.removeIf(at -> takeEdited(byFile.getOrDefault(at.path(), List.of()), at));
    return added;
  }

  /** Takes out an old line of which this one is an edit, such as with a comment or a new name. */
  private static boolean takeEdited(List<Location> old, Location now) {
    Set<String> words = new HashSet<>(Words.of(now.text()));
    Optional<Location> edited =
        old.stream()
            .limit(MAX_COMPARED)
            .filter(
                at -> {
                  Set<String> had = new HashSet<>(Words.of(at.text()));
                  return at.line() == now.line()
                      || 2 * had.stream().filter(words::contains).count()
                          > Math.min(had.size(), words.size());
                })
            .findFirst();
    edited.ifPresent(old::remove);
    return edited.isPresent();
  }

  /** Takes each pair of an old and a new location with equal keys out of both lists. */
  private static void removePairs(
      List<Location> old,
      List<Location> now,
      Function<Location, Object> oldKey,
      Function<Location, Object> newKey) {
    Map<Object, Integer> offered = new HashMap<>();
    Map<Object, Integer> taken = new HashMap<>();
    old.forEach(at -> offered.merge(oldKey.apply(at), 1, Integer::sum));
    now.removeIf(
        at ->
            offered.merge(newKey.apply(at), -1, Integer::sum) >= 0
                && taken.merge(newKey.apply(at), 1, Integer::sum) > 0);
    old.removeIf(at -> taken.merge(oldKey.apply(at), -1, Integer::sum) >= 0);
  }
}
