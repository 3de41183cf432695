package dev.anc.source;

import dev.anc.text.Words;
import java.util.regex.Pattern;

/** What names and messages say, whatever the language around them. */
public final class Wording {
  private static final Pattern HOLDS_OPTIONS =
      Pattern.compile("(?:.*-)?(?:args|argv|arguments|opts|options|flags)|opt|flag|cli|matches");

  private Wording() {}

  /** Whether a variable of this name is taken to hold the parsed command line. */
  public static boolean holdsOptions(String name) {
    return HOLDS_OPTIONS.matcher(Words.kebab(name)).matches();
  }
}
