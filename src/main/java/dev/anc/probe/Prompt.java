package dev.anc.probe;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The question that a screen puts.
 *
 * @param row where it stands, counted from the start of the output
 * @param text its line, without the marks before it
 * @param above the lines before it, where a numbered menu would be
 * @param below the lines after it: entries, a field, hints
 */
record Prompt(int row, String text, List<String> above, List<String> below) {
  /** What prompt libraries put before the question that is open. */
  private static final String OPEN = "?◆▲";

  /** What they put before the entries of a menu or checklist. */
  private static final String ENTRY = "❯›>»‣▸▶→●○◉◯◻◼☐☑☒•";

  private static final String BAR = "│┃|└";

  /** With {@code drawn}, the program reads single keys, and may have its cursor anywhere. */
  static Optional<Prompt> on(Screen.View view, boolean drawn) {
    List<String> lines = view.lines();
    int at = drawn ? drawnQuestion(lines, view.cursor()) : lastText(lines, view.cursor());
    if (at < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Prompt(
            view.first() + at,
            fromFirstWord(lines.get(at)),
            filled(lines.subList(0, at)),
            ownLines(lines.get(at), filled(lines.subList(at + 1, lines.size())))));
  }

  /** A form shows its other fields too. Of the keys that it names, one tells of a checklist. */
  private static List<String> ownLines(String question, List<String> below) {
    return question.startsWith("┃")
        ? below.stream().filter(line -> line.startsWith("┃") || line.contains(" toggle ")).toList()
        : below;
  }

  /** What stays the same when it is asked again, with or without an answer behind it. */
  String subject() {
    int end = 0;
    while (end < text.length() && "?:([‣›»…·".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(0, end).strip();
  }

  static boolean isEntry(String line) {
    String bare = withoutBar(line);
    return !bare.isEmpty()
        && !bare.startsWith(">>")
        && (ENTRY.indexOf(bare.charAt(0)) >= 0 || bare.startsWith("[ ]") || bare.startsWith("[x]"));
  }

  private static int drawnQuestion(List<String> lines, int cursor) {
    String current = lines.get(cursor);
    boolean endsAsOne =
        !current.isEmpty() && ":?".indexOf(current.charAt(current.length() - 1)) >= 0;
    if (endsAsOne && !isEntry(current) && BAR.indexOf(current.charAt(0)) < 0) {
      return cursor;
    }
    for (int at = lines.size() - 1; at >= 0; at--) {
      boolean opensABar =
          lines.get(at).startsWith("┃") && (at == 0 || !lines.get(at - 1).startsWith("┃"));
      if (opensABar || isOpen(lines.get(at))) {
        return at;
      }
    }
    // A menu with no mark on its question: the text above its entries, which are indented.
    int top = lastText(lines, cursor);
    boolean hasEntries = false;
    while (top > 0 && (isEntry(lines.get(top)) || lines.get(top).startsWith(" "))) {
      hasEntries |= isEntry(lines.get(top--));
    }
    return hasEntries ? top : lastText(lines, cursor);
  }

  /** The mark may stand behind a tool's emblem, or in brackets. */
  private static boolean isOpen(String line) {
    String marks = line.substring(0, line.length() - fromFirstWord(line).length());
    return hasText(line) && marks.chars().anyMatch(mark -> OPEN.indexOf(mark) >= 0);
  }

  private static int lastText(List<String> lines, int cursor) {
    return IntStream.iterate(cursor, at -> at >= 0, at -> at - 1)
        .filter(at -> hasText(lines.get(at)))
        .findFirst()
        .orElse(lines.get(cursor).isEmpty() ? -1 : cursor);
  }

  private static boolean hasText(String line) {
    return line.chars().anyMatch(Character::isLetterOrDigit);
  }

  private static String fromFirstWord(String line) {
    int start = 0;
    while (start < line.length() && !Character.isLetterOrDigit(line.charAt(start))) {
      start++;
    }
    return line.substring(start);
  }

  private static String withoutBar(String line) {
    String bare = line.strip();
    return !bare.isEmpty() && BAR.indexOf(bare.charAt(0)) >= 0 ? bare.substring(1).strip() : bare;
  }

  private static List<String> filled(List<String> lines) {
    return lines.stream().filter(Prompt::hasText).toList();
  }
}
