package dev.anc.probe;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What may be typed at a prompt, the likeliest first. Each answer is the keys before Enter. */
final class Answers {
  static final String TEXT = "example";
  static final String PASSWORD = "Example-passw0rd-for-anc";
  static final String DOWN = "\u001b[B";
  static final String SPACE = " ";

  private static final List<String> ENTER = List.of();
  private static final int MAX_ENTRIES = 5;

  /** By a word of the question; the first that fits counts. */
  private static final List<Map.Entry<String, String>> VALUES =
      List.of(
          Map.entry("email mail", "user@example.test"),
          Map.entry("url uri endpoint server website homepage repository", "http://example.test"),
          Map.entry("port number many count age size amount index", "1"),
          Map.entry("host hostname domain", "example.test"),
          Map.entry("version", "1.0.0"),
          Map.entry("date", "2020-01-01"));

  private static final List<String> ANY = List.of(TEXT, "1", "y", "http://example.test");

  /** A yes to these confirms nothing, and would use up the answers. */
  private static final String MORE_QUESTIONS =
      "advanced another additional optional customize customise";

  private Answers() {}

  static List<List<String>> to(Prompt prompt, Keyboard.Mode mode) {
    List<String> words = lowerWords(prompt.text());
    boolean drawn = mode == Keyboard.Mode.KEYS;
    List<String> offered = offered(prompt.text());
    if (isYesOrNo(offered)
        || prompt.below().stream().map(Answers::lowerWords).anyMatch(Answers::isYesOrNo)) {
      String yes = words.contains("yes") ? "yes" : "y";
      String no = words.contains("yes") ? "no" : "n";
      return typing(hasAny(words, MORE_QUESTIONS) ? Stream.of(no, yes) : Stream.of(yes, no));
    }
    if (drawn && isChecklist(prompt)) {
      return checklist(prompt);
    }
    if (drawn && prompt.below().size() > 1 && prompt.below().stream().anyMatch(Prompt::isEntry)) {
      return moves(prompt).toList();
    }
    if (mode == Keyboard.Mode.HIDDEN_LINES
        || (hasAny(words, "password passphrase") && !hasAny(words, "file command"))) {
      return Collections.nCopies(4, List.of(PASSWORD));
    }
    Stream<String> first = hasDefault(prompt, words) ? Stream.of("") : Stream.empty();
    Stream<String> fitting =
        VALUES.stream().filter(each -> hasAny(words, each.getKey())).map(Map.Entry::getValue);
    Stream<String> confirming =
        !drawn && hasAny(words, "sure continue proceed confirm overwrite")
            ? Stream.of(words.contains("yes") ? "yes" : "y")
            : Stream.empty();
    return typing(
        Stream.of(
                first,
                numbers(prompt),
                offered.stream(),
                fitting,
                confirming,
                ANY.stream(),
                Stream.of(""))
            .flatMap(each -> each));
  }

  private static List<List<String>> typing(Stream<String> texts) {
    return texts.distinct().map(text -> text.isEmpty() ? ENTER : List.of(text)).toList();
  }

  private static boolean isYesOrNo(List<String> choices) {
    List<String> lower = choices.stream().map(each -> each.toLowerCase(Locale.ROOT)).toList();
    return lower.size() <= 4
        && (lower.containsAll(List.of("y", "n"))
            || (lower.size() <= 3 && lower.containsAll(List.of("yes", "no"))));
  }

  private static boolean isChecklist(Prompt prompt) {
    return !prompt.below().isEmpty()
        && (shows(prompt, "◯", "◻", "◼", "☐", "[ ]", "[x]", "◉")
            || Stream.concat(Stream.of(prompt.text()), prompt.below().stream())
                .map(Answers::lowerWords)
                .anyMatch(words -> hasAny(words, "space toggle") && hasAny(words, "select enter")));
  }

  /** Entries that are ticked already are its default. */
  private static List<List<String>> checklist(Prompt prompt) {
    List<List<String>> answers = new ArrayList<>();
    if (shows(prompt, "◉", "◼", "☑", "☒", "[x]", "●")) {
      answers.add(ENTER);
    }
    moves(prompt)
        .map(keys -> Stream.concat(keys.stream(), Stream.of(SPACE)).toList())
        .forEach(answers::add);
    return answers;
  }

  private static Stream<List<String>> moves(Prompt prompt) {
    return IntStream.range(0, Math.min(MAX_ENTRIES, prompt.below().size()))
        .mapToObj(steps -> Collections.nCopies(steps, DOWN));
  }

  private static boolean shows(Prompt prompt, String... marks) {
    return prompt.below().stream().anyMatch(line -> Stream.of(marks).anyMatch(line::contains));
  }

  /** Those of a menu that ends right above the question. */
  private static Stream<String> numbers(Prompt prompt) {
    List<String> numbers = new ArrayList<>();
    for (int at = prompt.above().size() - 1; at >= 0; at--) {
      String first = prompt.above().get(at).strip().split(" ", -1)[0];
      if (!first.matches("[\\[(]?\\d{1,2}[\\]).:]?")) {
        break;
      }
      numbers.add(0, first.replaceAll("\\D", ""));
    }
    return numbers.size() > 1 ? numbers.stream().limit(MAX_ENTRIES) : Stream.empty();
  }

  /** The choices in {@code (a, b)} or {@code [a/b]}, or in a bare {@code y/n}. */
  private static List<String> offered(String text) {
    for (String part : text.split("[\\[\\]()]", -1)) {
      List<String> choices = Stream.of(part.split("[,/|]", -1)).map(String::strip).toList();
      if (choices.size() > 1
          && !text.startsWith(part)
          && choices.stream().allMatch(each -> !each.isEmpty() && !each.contains(" "))) {
        return choices;
      }
    }
    return text.toLowerCase(Locale.ROOT).contains("y/n") ? List.of("y", "n") : List.of();
  }

  /** In brackets at the end, or standing in the field already. */
  private static boolean hasDefault(Prompt prompt, List<String> words) {
    String text = prompt.text().replaceFirst("[ :?>›»]{1,9}$", "");
    int open = Math.max(text.lastIndexOf('['), text.lastIndexOf('('));
    boolean bracketed =
        open > 0
            && (text.endsWith("]") || text.endsWith(")"))
            && offered(" " + text.substring(open)).isEmpty();
    return bracketed
        || words.contains("default")
        || (words.contains("press") && hasAny(words, "enter return key"))
        || text.contains("› ")
        || text.contains("‣ ")
        || prompt.below().stream().limit(1).anyMatch(line -> line.startsWith("│"));
  }

  private static boolean hasAny(List<String> words, String wanted) {
    return Stream.of(wanted.split(" ", -1)).anyMatch(words::contains);
  }

  private static List<String> lowerWords(String text) {
    return Words.of(text.toLowerCase(Locale.ROOT));
  }
}
