package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The help that comes with an error. */
final class Usages {
  private static final Phrases COMMAND_TABLE =
      new Phrases("commands, subcommands, available commands");

  private static final Phrases POINTER = new Phrases("try");

  private Usages() {}

  static boolean opens(String line) {
    String lower = line.toLowerCase(Locale.ROOT).replace("synopsis:", "usage:");
    int at = lower.indexOf("usage");
    return line.equals("SYNOPSIS")
        || (at >= 0
            && at <= 3
            && (lower.length() == at + 5 || lower.startsWith(":", at + 5) || lower.contains("[")));
  }

  /**
   * A parser puts its error before the help, or behind it with a label or as the last paragraph.
   * The lines still have their indentation.
   */
  static Stream<String> around(List<String> raw) {
    int usage = 0;
    while (usage < raw.size() && !opensHelp(LogLines.tidy(raw.get(usage)))) {
      usage++;
    }
    int end = raw.size();
    while (end > 0 && raw.get(end - 1).isBlank()) {
      end--;
    }
    int after = end;
    while (after > usage + 1 && !raw.get(after - 1).isBlank()) {
      after--;
    }
    boolean endsInHelp =
        after <= usage + 1 || raw.get(after).startsWith(" ") || isHeading(raw.get(after));
    int resumes = endsInHelp ? end : after;
    for (int i = resumes - 1; i > usage; i--) {
      if (!raw.get(i).startsWith("  ") && ErrorLines.opensAnError(LogLines.tidy(raw.get(i)))) {
        resumes = i;
      }
    }
    return Stream.concat(raw.stream().limit(usage), raw.stream().skip(Math.max(usage, resumes)));
  }

  /** Whether it ends as GNU's tools do after bad usage, with "Try 'tool --help'". */
  static boolean isPointedTo(List<String> lines, String tool) {
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    return last.contains(" --help") && POINTER.open(last.replace(tool + ": ", ""));
  }

  /** Whether it has a table of commands, or a place for one in its usage. */
  static boolean offersCommands(List<String> lines) {
    return listsCommandsInBraces(lines)
        || lines.stream()
            .anyMatch(
                line ->
                    (isHeading(line) && COMMAND_TABLE.open(line))
                        || (opens(line) && Words.of(line).contains("command")));
  }

  /** As argparse does. Braces behind an option hold its values. */
  static boolean listsCommandsInBraces(List<String> lines) {
    List<String> words = List.of(String.join(" ", lines).split(" ", -1));
    return IntStream.range(1, words.size())
        .filter(i -> words.get(i).startsWith("{") && words.get(i).endsWith("}"))
        .anyMatch(i -> words.get(i - 1).endsWith("]"));
  }

  /** The help of urfave/cli has its usage below its name. */
  private static boolean opensHelp(String line) {
    return opens(line) || line.equals("NAME:");
  }

  private static boolean isHeading(String line) {
    return Words.of(line).size() <= 3
        && (line.endsWith(":")
            || line.equals(line.toUpperCase(Locale.ROOT))
            || line.strip().equals("Commands"))
        && !ErrorLines.tellsOfFailure(line);
  }
}
