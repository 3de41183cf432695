package dev.anc.sequence;

import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.text.Printable;
import java.util.List;
import java.util.regex.Pattern;

/** The ids that a write prints, which may be others each time that it runs. */
final class Ids {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w-]+");

  private Ids() {}

  /** In the order in which they are printed. */
  static List<String> printedBy(Run write) {
    return BETWEEN_WORDS.splitAsStream(Printable.cut(write.text(), 4000))
        .filter(word -> word.chars().anyMatch(Character::isDigit) && !Marks.isIn(word, Marks.OPENING) && !Marks.isIn(word, Marks.CLOSING))
        .toList();
  }

  /** The call with each id that one run printed replaced by the one that the other printed in its place. */
  static Probe renamed(Probe call, Run from, Run to) {
    List<String> old = printedBy(from);
    List<String> fresh = printedBy(to);
    return call.withArgs(call.args().stream()
        .map(word -> old.contains(word) && old.indexOf(word) < fresh.size() ? fresh.get(old.indexOf(word)) : word)
        .toList());
  }
}
