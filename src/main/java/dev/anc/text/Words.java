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
    for (int i = 0; i <= name.length(); i++) {
      boolean separates = !isLowerOrDigit(name, i) && !isIn(name, i, 'A', 'Z');
      boolean isHump =
          isIn(name, i, 'A', 'Z') && isLowerOrDigit(name, i - 1) && isIn(name, i + 1, 'a', 'z');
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

  private static boolean isLowerOrDigit(String text, int at) {
    return isIn(text, at, 'a', 'z') || isIn(text, at, '0', '9');
  }

  private static boolean isIn(String text, int at, char first, char last) {
    return at >= 0 && at < text.length() && text.charAt(at) >= first && text.charAt(at) <= last;
  }
}
