package dev.anc.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names taken apart, so that they match by whole words and never by substrings. */
public final class Words {
  private static final Pattern BOUNDARY =
      Pattern.compile("[^\\p{Alnum}]+|(?<=[a-z0-9])(?=[A-Z][a-z])");

  private Words() {}

  /** {@code --dryRun}, {@code --dry_run} and {@code DRY_RUN} all give dry and run. */
  public static List<String> of(String name) {
    return BOUNDARY
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The words joined by hyphens. */
  public static String kebab(String name) {
    return String.join("-", of(name));
  }

  /** A set written as words with spaces between them. */
  public static Set<String> set(String words) {
    return Set.of(words.strip().split("\\s+"));
  }

  /** A pattern for prose, in which case does not matter. */
  public static Pattern prose(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
