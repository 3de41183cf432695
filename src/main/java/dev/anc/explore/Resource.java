package dev.anc.explore;

import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;

/**
 * The kind of thing that a command works on: the words of its path without the verb. It is the same
 * for {@code job create}, {@code show job} and {@code list-jobs}.
 */
record Resource(List<String> words) {
  static Resource of(Command command) {
    List<String> all = Words.of(command.words());
    List<String> nouns =
        all.stream().filter(word -> !isVerb(word)).map(Resource::singular).toList();
    // Where no verb is known, the last word is one.
    return new Resource(
        nouns.size() == all.size() && !all.isEmpty() ? nouns.subList(0, nouns.size() - 1) : nouns);
  }

  private static boolean isVerb(String word) {
    return CommandRole.isWriteVerb(word) || CommandRole.soundsReadOnly(word) || Stage.isVerb(word);
  }

  static String singular(String word) {
    return word.length() > 3 && word.endsWith("s") && !word.endsWith("ss")
        ? word.substring(0, word.length() - 1)
        : word;
  }

  /** Whether it is this one or lies below it. */
  boolean isWithin(Resource other) {
    return Collections.indexOfSubList(words, other.words) == 0;
  }

  String noun() {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }
}
