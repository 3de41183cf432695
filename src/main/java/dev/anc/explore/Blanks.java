package dev.anc.explore;

import dev.anc.evidence.Secrets;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Fills in the settings that a document leaves to its reader, as in {@code site = <your URL>}. */
final class Blanks {
  private static final Set<String> ADDRESSES = Words.set("url uri endpoint site server");
  private static final Set<String> FILES = Words.set("path file");

  private Blanks() {}

  static String filled(String text) {
    return text.lines()
        .flatMap(line -> filledLine(line).stream())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Empty for a setting that names a file, which the tool would then miss. */
  private static Optional<String> filledLine(String line) {
    int open = line.indexOf('<');
    int close = line.indexOf('>', open + 1);
    String key = line.substring(0, Math.max(0, open)).replace('"', ' ').replace('\'', ' ').strip();
    if (close <= open + 1 || !(key.endsWith("=") || key.endsWith(":")) || key.startsWith("#")) {
      return Optional.of(line);
    }
    List<String> said = Words.of(line.substring(0, close));
    if (!Collections.disjoint(said, FILES) && !line.strip().startsWith("\"")) {
      return Optional.empty();
    }
    return Optional.of(line.substring(0, open) + valueFor(key, said) + line.substring(close + 1));
  }

  private static String valueFor(String key, List<String> said) {
    if (Secrets.isSecretName(Words.kebab(key)) || said.contains("key")) {
      return Guess.SECRET;
    }
    if (said.contains("true") || said.contains("false")) {
      return "false";
    }
    if (!Collections.disjoint(said, ADDRESSES)) {
      return "https://" + Guess.HOST;
    }
    return Words.of(key).stream()
        .flatMap(word -> Guess.plain(word).stream())
        .findFirst()
        .orElse(Guess.WORD);
  }
}
