package dev.anc.diagnose;

import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.Output;
import dev.anc.probe.Request;
import dev.anc.probe.service.Exchange;
import dev.anc.text.Escapes;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's output, cut into the lines that the readers look at. */
final class Transcript {
  private static final int MAX_TEXT = 8000;

  /** Marks and traces are looked for in this much of a stream's start and end. */
  private static final int WINDOW = 1 << 19;

  private static final Pattern FRAME_OR_POINTER =
      Words.prose(
          "(?!.\\w+ values: )\\[.*\\]|File \".*|at .*:\\d+.*|Node\\.js v.*|\\(node:\\d+\\) .*|-{1,2}\\w.*  .*|(?:try|run|use|see|for more).*help.*");

  /** Node prints these whenever they arise, also behind a prompt, and then goes on. */
  private static final Pattern WARNING_OF_NODE =
      Pattern.compile("\\((?:node:\\d+\\)|Use `node)(?!.{0,20}Unhandled).*+\\R?");

  private final String tool;
  private final String err;
  private final List<String> args;
  private final Observation seen;
  private final Lazy<List<String>> outLines = new Lazy<>(() -> linesOf(out()));
  private final Lazy<List<String>> errLines = new Lazy<>(() -> linesOf(err()));
  private final Lazy<List<String>> messageLines =
      new Lazy<>(() -> Stream.of(err(), out()).flatMap(this::withoutHelp).toList());

  Transcript(String tool, List<String> args, Observation seen) {
    this.tool = tool;
    this.args = args;
    this.seen = seen;
    String printed = seen.stderr().text();
    this.err =
        printed.contains("(node:") ? WARNING_OF_NODE.matcher(printed).replaceAll("") : printed;
  }

  Transcript without(Set<String> lines, Set<FileChange> changes) {
    return new Transcript(
        tool,
        args,
        new Observation(
            seen.ending(),
            seen.exitCode(),
            without(seen.stdout(), lines),
            without(seen.stderr(), lines),
            seen.changes().stream().filter(change -> !changes.contains(change)).toList(),
            seen.stubsCalled(),
            seen.requests(),
            seen.signalled(),
            seen.survivors(),
            seen.duration(),
            seen.traces()));
  }

  private static Output without(Output stream, Set<String> lines) {
    String rest =
        plain(stream.text(), MAX_TEXT)
            .lines()
            .filter(line -> !lines.contains(LogLines.tidy(line)))
            .collect(Collectors.joining("\n"));
    return new Output(rest, stream.bytes(), stream.truncated());
  }

  /** The start of the last answer that its server gave; empty if it asked none. */
  String lastAnswer() {
    List<Request> own = Activity.ownRequests(tool, seen);
    return seen.traces().exchanges().stream()
        .filter(each -> own.contains(each.request()))
        .reduce((earlier, later) -> later)
        .map(Exchange::body)
        .orElse("");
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
    return err;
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

  /** The message without the warnings and hints before it, which every run may have. */
  List<String> causeLines() {
    List<String> cause = messageLines().stream().dropWhile(ErrorLines::isAside).toList();
    return cause.isEmpty() ? messageLines() : cause;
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
        .anyMatch(lines -> lines.stream().limit(4).anyMatch(Usages::opens));
  }

  private Stream<String> withoutHelp(String stream) {
    return Usages.around(Tracebacks.without(plain(stream, MAX_TEXT / 2).lines().toList()))
        .map(line -> LogLines.unwrap(LogLines.tidy(line), tool))
        .filter(line -> !line.isEmpty() && !FRAME_OR_POINTER.matcher(line).matches());
  }

  private static List<String> linesOf(String stream) {
    return plain(stream, MAX_TEXT / 2)
        .lines()
        .map(LogLines::tidy)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String plain(String text, int end) {
    return Escapes.strip(
        text.length() <= 2 * end
            ? text
            : text.substring(0, end) + "\n" + text.substring(text.length() - end));
  }
}
