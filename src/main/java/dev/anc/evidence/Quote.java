package dev.anc.evidence;

import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tool's own words in evidence: short, printable, and with no path of the machine. */
public final class Quote {
  private static final int LIMIT = 160;
  private static final int LISTED = 5;

  private static final Pattern HOME =
      Pattern.compile("(?<![\\w.~/:-])/(?:home|Users)/[^/\\s'\"`:,)]++(?![/\\w])");

  /** The folders of an absolute path; devices and URLs are left alone. */
  private static final Pattern FOLDERS =
      Pattern.compile("(?:file://|(?<![\\w.~/:}\\])>-]))/(?!dev/|/)[^\\s'\"`:,)]*/");

  /** Times of day and thread ids, which would make two scorecards of one tool differ. */
  private static final Pattern MOMENT =
      Pattern.compile(
          "\\d{4}[-/]\\d\\d[-/]\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d[\\d.,]*+Z?|(?<=^\\[?)\\d\\d:\\d\\d:\\d\\d[\\d.,]*+|(?<=' \\()\\d+(?=\\) panicked)|(?<=^\\(node:)\\d+");

  private Quote() {}

  /** The first line that has something on it, in quotation marks. */
  public static String of(String text) {
    return '"' + line(text) + '"';
  }

  /** The same without the marks. */
  public static String line(String text) {
    String first =
        text.lines()
            .map(line -> Escapes.strip(Printable.cut(line, 2000)).strip())
            .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
            .findFirst()
            .orElse("");
    return Printable.cut(
        Printable.line(
            MOMENT
                .matcher(withoutPaths(Tokens.masked(first)))
                .replaceAll("…")
                .replaceAll(" {2,}", " ")),
        LIMIT);
  }

  public static String withoutPaths(String text) {
    return FOLDERS.matcher(HOME.matcher(text).replaceAll("~")).replaceAll("…/");
  }

  /** The first few, and how many more there are. */
  public static String list(Collection<String> items) {
    List<String> distinct = items.stream().distinct().toList();
    String first =
        distinct.stream()
            .limit(LISTED)
            .map(item -> Printable.cut(item, LIMIT))
            .collect(Collectors.joining(", "));
    return distinct.size() > LISTED
        ? first + " and " + (distinct.size() - LISTED) + " more"
        : first;
  }

  /** "1 page", "2 pages". */
  public static String count(long number, String noun) {
    return Words.count(number, noun);
  }
}
