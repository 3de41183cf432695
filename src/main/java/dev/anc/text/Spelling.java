package dev.anc.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggestions for a misspelt name, and the spelling of enum constants in files and options. */
public final class Spelling {
  private Spelling() {}

  /** {@code NOT_APPLICABLE} as {@code not-applicable}. */
  public static String kebab(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that {@link #kebab} spells so. */
  public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String kebab) {
    return Arrays.stream(type.getEnumConstants())
        .filter(each -> kebab(each).equals(kebab))
        .findFirst();
  }

  /** The candidate that the fewest edits lead to; the first of equals. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    String typed = Printable.cut(word, 100).toLowerCase(Locale.ROOT);
    return candidates.stream().min(Comparator.comparingInt(each -> distance(typed, each)));
  }

  /** The nearest candidate, if the word could be a slip for it. */
  public static Optional<String> close(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .filter(near -> word.length() > 2 && distance(Printable.cut(word, 100), near) <= 2);
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    // A word that is part of a name is nearer to it than the difference in length suggests.
    return to.contains(from) && from.length() > 2
        ? Math.min(row[to.length()], 2)
        : row[to.length()];
  }
}
