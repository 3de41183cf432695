package dev.anc.diagnose;

import dev.anc.text.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The options, values and paths that stand in a message. */
final class Names {
  private static final String MARKS = " \t\n'\"`‘’“”,;|()[]{}<>=";

  private Names() {}

  /** Its words, without quotation marks, brackets and the stop or colon behind them. */
  static List<String> in(String text) {
    List<String> names = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || MARKS.indexOf(text.charAt(i)) >= 0) {
        int end = i;
        while (end > start && ".:!?".indexOf(text.charAt(end - 1)) >= 0) {
          end--;
        }
        if (end > start) {
          names.add(text.substring(start, end));
        }
        start = i + 1;
      }
    }
    return names;
  }

  static String first(String text) {
    return in(text).stream().findFirst().orElse("");
  }

  /** Those that have the shape of an option, the long ones first. */
  static List<String> options(String text) {
    return in(text.replace("/-", " -")).stream()
        .filter(Names::isOption)
        .sorted(Comparator.comparing(name -> name.length() <= 2))
        .toList();
  }

  static boolean isOption(String word) {
    String name = undashed(word);
    return word.startsWith("-") && !name.isEmpty() && Character.isLetter(name.charAt(0));
  }

  static String undashed(String option) {
    return option.substring(option.startsWith("--") ? 2 : option.startsWith("-") ? 1 : 0);
  }

  /** As it is usually typed, for a framework that names an option without its dashes. */
  static String dashed(String name) {
    return (undashed(name).length() == 1 ? "-" : "--") + undashed(name);
  }

  /** The call's own spelling of an option, which a parser may name with fewer dashes. */
  static Optional<String> asGiven(String name, List<String> args) {
    return args.stream()
        .filter(Names::isOption)
        .map(arg -> Parts.before(arg, "="))
        .filter(option -> undashed(option).equals(undashed(name)))
        .findFirst();
  }

  /** The values of a list, without the words that join them. */
  static List<String> values(String list) {
    return in(list).stream()
        .filter(word -> Character.isLetterOrDigit(word.charAt(0)))
        .filter(word -> !word.equals("or") && !word.equals("and"))
        .toList();
  }

  static boolean isQuoted(String text, String name) {
    return "'\"`‘“".chars().anyMatch(mark -> text.contains((char) mark + name));
  }

  /** Whether the word is there, and is no part of a longer name. */
  static boolean standsIn(String text, String word) {
    for (int at = word.isEmpty() ? -1 : text.indexOf(word);
        at >= 0;
        at = text.indexOf(word, at + 1)) {
      if (!isInAName(text, at - 1) && !isInAName(text, at + word.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInAName(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_".indexOf(text.charAt(at)) >= 0);
  }

  /**
   * The endings that stand alone in it, as {@code .ts} and {@code *.pkr.hcl} do, without the dot.
   */
  static Stream<String> endings(String line) {
    return in(line).stream()
        .map(name -> name.startsWith("*") ? name.substring(1) : name)
        .filter(name -> name.length() > 2 && name.length() < 12 && name.charAt(0) == '.')
        .filter(name -> name.chars().allMatch(c -> c == '.' || Character.isLetterOrDigit(c)))
        .map(name -> name.substring(1));
  }

  /** The plain names in quotes, and those of a list such as {@code [a, b]}. */
  static Stream<String> setApart(String line) {
    String list =
        line.contains("[") ? Parts.before(line.substring(line.indexOf('[') + 1), "]") : "";
    return in(line).stream()
        .filter(
            name ->
                isQuoted(line, name)
                    || (list.contains(", ") && List.of(list.split(", ", -1)).contains(name)))
        .filter(
            name ->
                Character.isLetter(name.charAt(0))
                    && name.chars().allMatch(Character::isJavaIdentifierPart));
  }
}
