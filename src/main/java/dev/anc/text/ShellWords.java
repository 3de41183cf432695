package dev.anc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes arguments as a POSIX shell would need them typed. */
public final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

  private static final Pattern WORD =
      Pattern.compile("\\s*+(?!#|\\d>)((?:'[^']*+'|\"[^\"]*+\"|[^\\s'\"|&;<>()]++)++)");
  private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");
  private static final Pattern EXPANDS = Pattern.compile("[$`\\\\]");
  private static final Pattern END = Pattern.compile("\\s*+(?:(?:[|&;#>]|\\d>|< ).*)?");

  private ShellWords() {}

  public static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** A path as a word, in which a leading {@code ~/} still means the home. */
  @Internal
  public static String path(String path) {
    return path.startsWith("~/") ? "~/" + quote(path.substring(2)) : quote(path);
  }

  /** A command that prints this text. */
  @Internal
  public static String printing(String text) {
    return "printf %b " + quote(text.replace("\\", "\\\\").replace("\n", "\\n"));
  }

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  /**
   * The words of the first command in a line, up to a pipe, a redirection or a comment; empty if it
   * takes a shell to tell them.
   */
  @Internal
  public static Optional<List<String>> split(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    int at = 0;
    while (word.region(at, line.length()).lookingAt()) {
      if (EXPANDS.matcher(word.group(1).replaceAll("'[^']*'", "")).find()) {
        return Optional.empty();
      }
      words.add(QUOTED.matcher(word.group(1)).replaceAll("$1$2"));
      at = word.end();
    }
    return END.matcher(line.substring(at)).matches() ? Optional.of(words) : Optional.empty();
  }
}
