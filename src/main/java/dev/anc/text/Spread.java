package dev.anc.text;

import java.util.List;
import java.util.stream.IntStream;

/** A sample that is the same in every run. */
@Internal
public final class Spread {
  private Spread() {}

  /** At most this many items, at even distances and in their order, the first among them. */
  public static <T> List<T> of(List<T> items, int count) {
    return items.size() <= count
        ? items
        : IntStream.range(0, count).mapToObj(i -> items.get(i * items.size() / count)).toList();
  }
}
