package dev.anc.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ways to say one thing. A phrase matches by whole words, in any case. A {@code *} at the end of a
 * word stands for any ending, and one by itself for up to three words.
 */
final class Phrases {
  private static final int GAP = 3;

  private final List<List<String>> phrases;

  /** The phrases are parted by commas. */
  Phrases(String list) {
    this.phrases = Stream.of(list.split(",", -1)).map(phrase -> words(phrase, "'*")).toList();
  }

  boolean areIn(String text) {
    List<String> words = words(text, "'");
    return IntStream.range(0, words.size()).anyMatch(at -> startAt(words, at));
  }

  boolean areIn(List<String> lines) {
    return lines.stream().anyMatch(this::areIn);
  }

  /** Whether the text begins with one, marks aside. */
  boolean open(String text) {
    return startAt(words(text, "'"), 0);
  }

  private boolean startAt(List<String> words, int at) {
    for (List<String> phrase : phrases) {
      if (fits(phrase, 0, words, at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(List<String> phrase, int next, List<String> words, int at) {
    if (next == phrase.size()) {
      return true;
    }
    String wanted = phrase.get(next);
    if (wanted.equals("*")) {
      return IntStream.rangeClosed(at, at + GAP).anyMatch(to -> fits(phrase, next + 1, words, to));
    }
    return at < words.size()
        && (wanted.endsWith("*")
            ? words.get(at).regionMatches(0, wanted, 0, wanted.length() - 1)
            : words.get(at).equals(wanted))
        && fits(phrase, next + 1, words, at + 1);
  }

  /**
   * {@code inside} holds the marks that belong to a word. A quotation mark at its edge does not.
   */
  private static List<String> words(String text, String inside) {
    String lower = text.toLowerCase(Locale.ROOT).replace('’', '\'') + " ";
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < lower.length(); i++) {
      char letter = lower.charAt(i);
      boolean isQuote = letter == '\'' && (i == start || !Character.isLetter(lower.charAt(i + 1)));
      if (!Character.isLetterOrDigit(letter) && (inside.indexOf(letter) < 0 || isQuote)) {
        if (i > start) {
          words.add(lower.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
