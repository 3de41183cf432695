package dev.anc.source;

/** Ends a parse that is filling the heap. Left alone, the collector would thrash for minutes. */
public final class Heap {
  private static final double FULL = 0.85;

  /** A little less than the old generation's share. */
  private static final double CROWDED = 0.62;

  private Heap() {}

  /** Cheap while there is room, so a parser may call it for every chunk that it reads. */
  public static void requireRoom() {
    if (used() > FULL) {
      System.gc();
      if (used() > CROWDED) {
        throw new OutOfMemoryError("the heap is nearly full");
      }
    }
  }

  /** The most that one file's tree and facts may take. */
  public static long roomForOneFile() {
    return (long) (CROWDED * Runtime.getRuntime().maxMemory());
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }
}
