package dev.anc.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names taken apart, so that they match by whole words and never by substrings. */
public final class Words {

  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Words() {}

  /** {@code --dryRun}, {@code --dry_run} and {@code DRY_RUN} all give dry and run. */
  public static List<String> of(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    // A blank at each end spares the tests for them.
    char[] letters = (" " + name + "  ").toCharArray();
    for (int i = 0; i <= name.length(); i++) {
      boolean isCapital = letters[i + 1] >= 'A' && letters[i + 1] <= 'Z';
      boolean separates = !isCapital && !isSmallOrDigit(letters[i + 1]);
      boolean isHump =
          isCapital && isSmallOrDigit(letters[i]) && letters[i + 2] >= 'a' && letters[i + 2] <= 'z';
      if (separates || isHump) {
        if (i > start) {
          words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = separates ? i + 1 : i;
      }
    }
    return Collections.unmodifiableList(words);
  }

  /** The words joined by hyphens. */
  public static String kebab(String name) {
    return String.join("-", of(name));
  }

  /** A set written as words with spaces between them. */
  public static Set<String> set(String words) {
    return Set.of(SPACES.split(words.strip()));
  }

  /** With one blank for each run of white space. */
  @Internal
  public static String spaced(String text) {
    return SPACES.matcher(text).replaceAll(" ");
  }

  /** A pattern for prose, in which case does not matter. */
  public static Pattern prose(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /**
   * False if it lacks this word in small letters, capitals and capitalised. It spares a pattern.
   */
  public static boolean mayHold(String text, String part) {
    return text.contains(part.substring(1)) || text.contains(part.toUpperCase(Locale.ROOT));
  }

  private static boolean isSmallOrDigit(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
  }

  /** A number with its noun, such as "2 commands". */
  @Internal
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
