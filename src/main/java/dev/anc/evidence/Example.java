package dev.anc.evidence;

import dev.anc.text.Internal;
import dev.anc.text.Parts;
import dev.anc.text.ShellWords;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An example in help that can be run as it stands.
 *
 * @param args the words behind the tool's name
 */
@Internal
public record Example(Command page, List<String> args) {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("^[\\[{<]\\W*[\\w-]+\\W*$|^\\[-|\\.\\.\\.$|…");

  private static final Pattern ECHO = Pattern.compile("echo (?:-n )?([^|]++)\\|");

  /** Prose that goes on behind a call, outside any quotes. */
  private static final Pattern SENTENCE = Pattern.compile("^[^']*\\p{Ll}\\. \\p{Lu}");

  /** The text that an example of this command pipes into it with {@code echo}. */
  public static Optional<String> inputOf(Command command) {
    return command.page().examples().stream()
        .map(ECHO::matcher)
        .filter(Matcher::lookingAt)
        .flatMap(echo -> ShellWords.split(echo.group(1)).stream())
        .map(words -> String.join(" ", words) + "\n")
        .findFirst();
  }

  public static List<Example> on(Command command) {
    String tool = command.helpRun().executable().name();
    return command.page().examples().stream()
        .flatMap(line -> ShellWords.split(line.replaceFirst("(?<=\\S) {3,}[^\\s-].*", "")).stream())
        .filter(words -> words.size() > 1 && Parts.afterLast(words.get(0), "/").equals(tool))
        .filter(words -> words.stream().noneMatch(PLACEHOLDER.asPredicate()))
        .filter(words -> !SENTENCE.matcher(ShellWords.join(words)).find())
        .map(words -> new Example(command, words.subList(1, words.size())))
        .toList();
  }
}
