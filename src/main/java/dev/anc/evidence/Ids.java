package dev.anc.evidence;

import dev.anc.probe.Probe;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.util.List;
import java.util.regex.Pattern;

/** The ids that a write prints, which may be others each time that it runs. */
@Internal
public final class Ids {
  private static final int MAX = 12;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w-]+");

  private Ids() {}

  /** In the order in which they are printed. A part of a text that it was given is none. */
  public static List<String> printedBy(Run write) {
    return BETWEEN_WORDS
        .splitAsStream(Printable.cut(write.text(), 4000))
        .filter(
            word -> word.chars().anyMatch(Character::isDigit) && !isPartOfAnArgument(word, write))
        .limit(MAX)
        .toList();
  }

  /**
   * The call with each id that one run printed replaced by the one that the other printed in its
   * place.
   */
  public static Probe renamed(Probe call, Run from, Run to) {
    List<String> old = printedBy(from);
    List<String> fresh = printedBy(to);
    return call.withArgs(
        call.args().stream()
            .map(
                word ->
                    old.contains(word) && old.indexOf(word) < fresh.size()
                        ? fresh.get(old.indexOf(word))
                        : word)
            .toList());
  }

  private static boolean isPartOfAnArgument(String word, Run write) {
    return word.chars().anyMatch(Character::isLetter)
        && write.probe().args().stream().anyMatch(arg -> arg.contains(word) && !arg.equals(word));
  }
}
