package dev.anc.explore;

import java.util.Map;

/**
 * A word for a call, and the files that must be there for it.
 *
 * @param names whether it names something that must exist, so that a made-up one is a mistake
 */
record Value(String word, Map<String, String> files, boolean names) {
  static Value of(String word) {
    return new Value(word, Map.of(), false);
  }

  static Value naming(String word) {
    return new Value(word, Map.of(), true);
  }

  static Value file(String path) {
    return new Value(path, Map.of(path, Samples.text(path)), true);
  }

  static Value folder(String path) {
    return new Value(path, Map.of(path + "/example.txt", Samples.text(".txt")), true);
  }
}
