package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Questions about words and phrases that several readers ask. */
final class Phrases {
  /** No description is read past this length, which bounds the cost of searching it. */
  private static final int MAX_PARAGRAPH = 4000;

  private static final Set<String> FUNCTION_WORDS =
      Words.set(
          "an the is are was were be been will would can may should must does has have that which"
              + " this these it its your you of to for with from by into as and or if when not"
              + " also uses provides lets allows supports comes");

  private Phrases() {}

  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  /** The words of a list that commas or spaces part. */
  static List<String> items(String list) {
    return split(list.replace(',', ' '));
  }

  static String first(String text) {
    int space = text.indexOf(' ');
    return space < 0 ? text : text.substring(0, space);
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** With single spaces only. */
  static String squeeze(String text) {
    boolean isSingle = !text.contains("  ") && !text.startsWith(" ") && !text.endsWith(" ");
    return isSingle ? text : String.join(" ", split(text));
  }

  /** Wrapped lines as one. */
  static String join(List<String> lines) {
    StringBuilder joined = new StringBuilder();
    for (String line : lines) {
      if (joined.length() > MAX_PARAGRAPH) {
        break;
      }
      if (!line.isEmpty()) {
        joined.append(joined.isEmpty() || isBrokenAtAHyphen(joined, line) ? "" : " ").append(line);
      }
    }
    return squeeze(joined.toString());
  }

  /** Python wraps lines inside {@code cherry-pick}. */
  private static boolean isBrokenAtAHyphen(CharSequence before, String line) {
    int last = before.length() - 1;
    return last > 0
        && before.charAt(last) == '-'
        && Character.isLetter(before.charAt(last - 1))
        && Character.isLetter(line.charAt(0))
        && !line.startsWith("and ")
        && !line.startsWith("or ");
  }

  static String unquote(String text) {
    return Parts.trim(text, " \"'`‘’“”");
  }

  /**
   * The end of the word at the offset: a space, or a bar or comma before a dash, not in brackets.
   */
  static int wordEnd(String text, int offset) {
    int i = offset;
    while (i < text.length() && text.charAt(i) != ' ') {
      if (text.startsWith("|-", i) || text.startsWith(",-", i) || text.startsWith(", ", i)) {
        break;
      }
      i = Brackets.skip(text, i);
    }
    return i;
  }

  /** Whether it has a capital and no small letter. */
  static boolean isCapitals(String text) {
    return !text.equals(lower(text)) && text.equals(text.toUpperCase(Locale.ROOT));
  }

  /**
   * Whether the word stands for a value: in brackets, in capitals (with any choices behind them) or
   * a row of dots.
   */
  static boolean isPlaceholder(String word) {
    return !word.isEmpty()
        && (Brackets.opens(word.charAt(0))
            || isCapitals(word.contains(":{") ? word.substring(0, word.indexOf(":{")) : word)
            || word.startsWith(".."));
  }

  /** Whether a word can name a command: {@code add}, {@code dist-tag}, {@code db:migrate}. */
  static boolean isCommandName(String word) {
    if (word.isEmpty() || word.length() > 40 || word.charAt(0) < 'a' || word.charAt(0) > 'z') {
      return false;
    }
    for (int i = 1; i < word.length(); i++) {
      char c = word.charAt(i);
      if (!Character.isLetterOrDigit(c) && "-_:".indexOf(c) < 0) {
        return false;
      }
    }
    return Character.isLetterOrDigit(word.charAt(word.length() - 1));
  }

  /** How many words outside quotes and brackets are of the kind that holds a sentence together. */
  static int functionWords(String text) {
    int count = 0;
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      int quoteEnd = c == '"' || c == '\'' ? text.indexOf(c, i + 1) : -1;
      int end = Math.max(i + 1, quoteEnd > 0 ? quoteEnd + 1 : wordEnd(text, i));
      count += FUNCTION_WORDS.contains(text.substring(i, end)) ? 1 : 0;
      i = end;
    }
    return count;
  }

  static List<String> sentences(String paragraph) {
    List<String> sentences = new ArrayList<>();
    int start = 0;
    for (int dot = paragraph.indexOf(". "); dot >= 0; dot = paragraph.indexOf(". ", dot + 1)) {
      if (!paragraph.startsWith("e.g", dot - 3) && !paragraph.startsWith("i.e", dot - 3)) {
        sentences.add(paragraph.substring(start, dot + 1));
        start = dot + 2;
      }
    }
    sentences.add(paragraph.substring(start));
    return sentences;
  }
}
