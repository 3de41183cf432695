package dev.anc.check.p3;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Makes the words of a documented call fit to be run: with no placeholder, host or outside path.
 */
final class DocumentedArgs {
  /** Stands for whatever the reader is to fill in. It cannot be taken for a command. */
  static final String FILLER = "example.txt";

  private static final Set<String> STAND_INS =
      Words.set(
          "command subcommand cmd option options opt flag flags arg args foo bar baz xxx xyz something whatever");
  private static final Set<String> STAND_IN_PREFIXES = Words.set("my your some any");

  private DocumentedArgs() {}

  /** What stands in square brackets may be left out, and is. */
  static List<String> of(List<String> shown) {
    List<String> args = new ArrayList<>();
    int depth = 0;
    for (String word : shown) {
      boolean followsAnOption = !args.isEmpty() && isOption(args.get(args.size() - 1));
      if (depth > 0 || word.startsWith("[")) {
        if (depth == 0 && followsAnOption && !word.startsWith("[-")) {
          args.add(FILLER);
        }
        depth = Math.max(0, depth + count(word, '[') - count(word, ']'));
      } else if (isOption(word)) {
        String name = nameOf(word);
        args.add(name.equals(word) ? word : name + "=" + value(word.substring(name.length() + 1)));
      } else if (!word.equals("...") && !word.equals("…") && !isPatternOfOptions(word)) {
        args.add(value(word));
      }
    }
    return args;
  }

  /** Whether it is one real option, with or without a value. */
  static boolean isOption(String word) {
    String name = nameOf(word);
    String bare =
        name.substring(name.startsWith("--") ? 2 : name.startsWith("-") ? 1 : name.length());
    return isName(bare, "-_.") && !(name.startsWith("--") && standsIn(bare.replace("no-", "")));
  }

  /** Whether the word can only be meant as the name of a command. */
  static boolean isCommand(String word) {
    return isName(word, "-_:") && word.equals(word.toLowerCase(Locale.ROOT)) && !standsIn(word);
  }

  static String nameOf(String option) {
    return option.contains("=") ? option.substring(0, option.indexOf('=')) : option;
  }

  /** Such as {@code --<name>} or {@code -a/-b}. */
  private static boolean isPatternOfOptions(String word) {
    return word.startsWith("-")
        && !word.equals("--")
        && word.length() > 1
        && !Character.isDigit(word.charAt(1));
  }

  private static boolean isName(String word, String signs) {
    return !word.isEmpty()
        && Character.isLetter(word.charAt(0))
        && Character.isLetterOrDigit(word.charAt(word.length() - 1))
        && word.chars()
            .allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || signs.indexOf(c) >= 0));
  }

  private static boolean standsIn(String name) {
    List<String> words = Words.of(name);
    return words.isEmpty()
        || STAND_INS.containsAll(words)
        || (words.size() == 2 && STAND_INS.contains(words.get(0)) && words.get(1).equals("name"))
        || (words.size() > 1 && STAND_IN_PREFIXES.contains(words.get(0)))
        || name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** The word, or a made-up one in its place. */
  static String value(String word) {
    if (word.contains("://")) {
      return "https://example.test/";
    }
    boolean isPlaceholder = word.contains("<") || word.contains("{") || word.contains("…");
    boolean leadsOut = word.startsWith("/") || word.contains("..");
    return isPlaceholder || leadsOut || word.chars().anyMatch(Character::isISOControl)
        ? FILLER
        : word;
  }

  private static int count(String word, char sign) {
    return (int) word.chars().filter(c -> c == sign).count();
  }
}
