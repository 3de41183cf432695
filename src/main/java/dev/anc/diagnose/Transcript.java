package dev.anc.diagnose;

import dev.anc.probe.Observation;
import dev.anc.text.Escapes;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A run's output, cut into the lines that the readers look at. */
final class Transcript {
  private static final int MAX_TEXT = 8000;

  /** Marks and traces are looked for in this much of a stream's start and end. */
  private static final int WINDOW = 1 << 19;

  private static final Pattern FRAME_OR_POINTER =
      Words.prose(
          "(?!.\\w+ values: )\\[.*\\]|File \".*|at .*:\\d+.*|-{1,2}\\w.*  .*|(?:try|run|use|see|for more).*help.*");

  private final String tool;
  private final List<String> args;
  private final Observation seen;
  private final Lazy<List<String>> outLines = new Lazy<>(() -> linesOf(out()));
  private final Lazy<List<String>> errLines = new Lazy<>(() -> linesOf(err()));
  private final Lazy<List<String>> messageLines =
      new Lazy<>(() -> Stream.of(err(), out()).flatMap(Transcript::withoutHelp).toList());

  Transcript(String tool, List<String> args, Observation seen) {
    this.tool = tool;
    this.args = args;
    this.seen = seen;
  }

  String tool() {
    return tool;
  }

  List<String> args() {
    return args;
  }

  Observation seen() {
    return seen;
  }

  boolean succeeded() {
    return seen.exitCode() == 0;
  }

  boolean failed() {
    return seen.exitCode() > 0;
  }

  String out() {
    return seen.stdout().text();
  }

  String err() {
    return seen.stderr().text();
  }

  /** Both streams without escape sequences. */
  String text() {
    return plain(out(), WINDOW) + "\n" + plain(err(), WINDOW);
  }

  List<String> outLines() {
    return outLines.get();
  }

  List<String> errLines() {
    return errLines.get();
  }

  List<String> lines() {
    return Stream.concat(errLines().stream(), outLines().stream()).toList();
  }

  /** The lines without the help, the frames and the pointers to help that come with an error. */
  List<String> messageLines() {
    return messageLines.get();
  }

  /** The first line that is labelled as an error, else the first that tells of one, else any. */
  String tellingLine() {
    List<String> lines = messageLines().isEmpty() ? lines() : messageLines();
    return Stream.<Predicate<String>>of(
            line -> ErrorLines.isLabelled(line) && !line.endsWith(":"),
            ErrorLines::tellsOfFailure,
            line -> line.codePoints().anyMatch(Character::isLetter) && !ErrorLines.isNotice(line),
            line -> true)
        .flatMap(test -> lines.stream().filter(test))
        .findFirst()
        .orElse("");
  }

  /** Whether a stream has a usage near its start. */
  boolean showsUsage() {
    return Stream.of(errLines(), outLines())
        .anyMatch(lines -> lines.stream().limit(4).anyMatch(Transcript::opensUsage));
  }

  private static boolean opensUsage(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    int at = lower.indexOf("usage");
    return at >= 0
        && at <= 3
        && (lower.length() == at + 5 || lower.startsWith(":", at + 5) || lower.contains("["));
  }

  /**
   * A parser puts its error before the help, or behind it with a label or as the last paragraph.
   */
  private static Stream<String> withoutHelp(String stream) {
    List<String> raw = plain(stream, MAX_TEXT / 2).lines().toList();
    int usage = 0;
    while (usage < raw.size() && !opensUsage(tidy(raw.get(usage)))) {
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
      if (!raw.get(i).startsWith("  ") && ErrorLines.opensAnError(tidy(raw.get(i)))) {
        resumes = i;
      }
    }
    return Stream.concat(raw.stream().limit(usage), raw.stream().skip(Math.max(usage, resumes)))
        .map(Transcript::tidy)
        .filter(line -> !line.isEmpty() && !FRAME_OR_POINTER.matcher(line).matches());
  }

  private static boolean isHeading(String line) {
    return Words.of(line).size() <= 3
        && (line.endsWith(":") || line.equals(line.toUpperCase(Locale.ROOT)))
        && !ErrorLines.tellsOfFailure(line);
  }

  private static List<String> linesOf(String stream) {
    return plain(stream, MAX_TEXT / 2)
        .lines()
        .map(Transcript::tidy)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Without the strokes of a box, and the mark that some frameworks put before each line. */
  private static String tidy(String line) {
    char[] letters = line.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if ((letters[i] >= '\u2500' && letters[i] <= '\u257f') || (i < 2 && letters[i] == '›')) {
        letters[i] = ' ';
      }
    }
    return new String(letters).strip();
  }

  private static String plain(String text, int end) {
    return Escapes.strip(
        text.length() <= 2 * end
            ? text
            : text.substring(0, end) + "\n" + text.substring(text.length() - end));
  }
}
