package dev.anc.diagnose;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Escapes;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a run that exited 0 says of how much it has done. */
final class Totals {
  private static final Phrases HAD_NO_WORK =
      new Phrases(
          "nothing, already, up to date, unchanged, skipp*, would, no, 0, empty, not yet, not need, doesn't need");
  private static final int FEW_LINES = 8;
  private static final Phrases IDLE = new Phrases("nothing to, found 0");
  private static final Phrases FAILURES = new Phrases("error, errors, failed, failure, failures");
  private static final Phrases FAULTS =
      new Phrases("error*, fail*, problem*, violation*, warning*");
  private static final Phrases TIMES = new Phrases("second*, sec, secs, ms, millisecond*");
  private static final Phrases NO_FAILURES =
      new Phrases(
          "no * error*, 0 * error*, without error*, no * fail*, 0 * fail*, error* 0, fail* 0, error null, error false");

  private static final Phrases NO_MATCH = new Phrases("no match*, not match*");

  private static final Phrases MISHAP =
      new Phrases("error occurred, error has occurred, unexpected error");

  private Totals() {}

  static boolean hadNoWork(Transcript run) {
    List<String> said =
        run.lines().stream()
            .filter(line -> !ErrorLines.isNotice(line) && !isAProgressBar(line))
            .toList();
    return !said.isEmpty()
        && (Stream.concat(
                    Stream.of(said.get(0), said.get(said.size() - 1)),
                    run.outLines().stream().limit(1).filter(said::contains))
                .map(Totals::withoutOtherZeros)
                .anyMatch(HAD_NO_WORK::areIn)
            || (said.size() <= FEW_LINES
                && said.stream().map(Totals::withoutOtherZeros).anyMatch(IDLE::open)));
  }

  /** It starts at 0, and may never be drawn again. */
  private static boolean isAProgressBar(String line) {
    return line.contains("%|");
  }

  /**
   * A version or a time may have a 0 between its dots, and "no errors" or "0 seconds" is no lack of
   * work.
   */
  private static String withoutOtherZeros(String line) {
    List<String> words = List.of(line.split(" ", -1));
    return IntStream.range(0, words.size())
        .filter(
            i ->
                !hasAnAmount(words.get(i))
                    && !words.get(i).contains("0.0.0")
                    && !(i + 1 < words.size()
                        && (FAULTS.open(words.get(i + 1)) || TIMES.open(words.get(i + 1)))))
        .mapToObj(words::get)
        .collect(Collectors.joining(" "));
  }

  /** Only stderr counts, since a failure on stdout may be a part of the data. */
  static boolean partlyFailed(Transcript run) {
    return lastOnStderr(run)
        .filter(
            line -> !ErrorLines.isNotice(line) && FAILURES.areIn(line) && !NO_FAILURES.areIn(line))
        .filter(line -> !ErrorLines.goesOn(line))
        .isPresent();
  }

  static boolean complains(Transcript run) {
    return run.errLines().stream().anyMatch(ErrorLines::isLabelled)
        || run.outLines().stream()
            .limit(1)
            .anyMatch(
                line ->
                    line.contains("[ERROR]")
                        || (line.startsWith(run.tool() + ": ") && ErrorLines.tellsOfFailure(line)))
        || run.outLines().stream()
            .anyMatch(line -> line.contains("FATAL") && ErrorLines.isLabelled(line))
        || (run.outLines().size() <= FEW_LINES
            && run.outLines().stream().anyMatch(MISHAP::areIn)
            && run.outLines().stream().noneMatch(ErrorLines::hasColumns))
        || run.outLines().stream()
            .skip(Math.max(0, run.outLines().size() - 1))
            .anyMatch(
                line ->
                    line.startsWith("✗")
                        || line.startsWith("✖")
                        || isAnException(line)
                        || isAFailedCall(line))
        || Stream.concat(lastOnStderr(run).stream(), lastAfterNarration(run).stream())
            .anyMatch(line -> ErrorLines.opensAFailure(line) && ErrorLines.tellsOfFailure(line))
        || (run.lines().size() <= FEW_LINES
            && run.lines().stream()
                .filter(ErrorLines::opensAFailure)
                .anyMatch(
                    line ->
                        run.args().stream().skip(1).anyMatch(word -> Names.standsIn(line, word))));
  }

  private static boolean isAnException(String line) {
    String name = Parts.before(line, ": ");
    return name.endsWith("Error") && !name.contains(" ") && name.length() < line.length();
  }

  /** The answer of a server that speaks JSON-RPC on its streams. */
  private static boolean isAFailedCall(String line) {
    return Json.parse(line)
        .filter(json -> json.has("jsonrpc") && json.hasNonNull("error"))
        .isPresent();
  }

  /** A stdout that opens with what the tool is about to do is its log, and ends in the outcome. */
  private static Optional<String> lastAfterNarration(Transcript run) {
    List<String> out = run.outLines();
    return out.stream()
        .limit(1)
        .filter(ErrorLines::narrates)
        .map(first -> out.get(out.size() - 1))
        .findFirst();
  }

  private static Optional<String> lastOnStderr(Transcript run) {
    return run.errLines().stream().reduce((earlier, later) -> later);
  }

  /** Each line ends in dots, or says what is being done to a word of the call. */
  static boolean onlyNarrates(Transcript run) {
    return !run.outLines().isEmpty()
        && run.outLines().stream()
            .allMatch(
                line ->
                    ErrorLines.narrates(line)
                        || (Parts.before(line, " ").endsWith("ing")
                            && run.args()
                                .contains(
                                    Parts.trim(line.substring(line.indexOf(' ') + 1), "'\"`"))));
  }

  static boolean missedItsOperand(Transcript run) {
    List<String> args = run.args();
    return args.size() > 1
        && (run.errLines().stream()
                .anyMatch(
                    line ->
                        ErrorLines.isNotice(line)
                            && NO_MATCH.areIn(line)
                            && Names.standsIn(line, args.get(args.size() - 1)))
            || Stream.concat(
                    run.errLines().stream(), run.outLines().stream().filter(ErrorLines::isNotice))
                .anyMatch(line -> line.endsWith(args.get(args.size() - 1) + " not found"))
            || (run.lines().size() == 1
                && run.errLines().stream().anyMatch(line -> endsAtAnAbsentName(line, args))));
  }

  private static boolean endsAtAnAbsentName(String line, List<String> args) {
    return line.endsWith("does not exist")
        && args.stream().anyMatch(arg -> Names.isQuoted(line, arg));
  }

  static boolean hasNoAmount(Transcript run) {
    String out = Escapes.strip(run.out()).strip();
    String word = out.substring(Math.max(out.lastIndexOf(' '), out.lastIndexOf('\n')) + 1);
    boolean endsInZero =
        word.startsWith("0")
            && !hasAnAmount(word)
            && !endsInATimeOfDay(out)
            && word.indexOf('.') == word.lastIndexOf('.');
    return endsInZero
        || out.endsWith("\nnull")
        || (Parts.afterLast(out, "\n").startsWith("0 ") && !hasAnAmount(out))
        || countsOnlyZeros(out)
        || (out.startsWith("{") && opensWithNothing(out))
        || hasOnlyEmptyTables(out);
  }

  /** A report of several figures, none of which is more than 0. */
  private static boolean countsOnlyZeros(String out) {
    return !hasAnAmount(out)
        && Words.of(out).stream().filter(word -> word.startsWith("0")).count() >= 3;
  }

  /** As in "2024-01-15 00:00:00". */
  private static boolean endsInATimeOfDay(String out) {
    String before = out.substring(0, Math.max(0, out.lastIndexOf(' ')));
    return before.length() >= 3 && before.charAt(before.length() - 3) == '-';
  }

  /** In each framed table, the frame closes right below the heading. */
  private static boolean hasOnlyEmptyTables(String out) {
    List<String> lines = out.lines().limit(40).map(line -> line.strip() + " ").toList();
    List<Boolean> empty =
        IntStream.range(1, lines.size())
            .filter(i -> "└╰╘┗".indexOf(lines.get(i).charAt(0)) >= 0)
            .mapToObj(
                i ->
                    "┡├╞┣".indexOf(lines.get(i - 1).charAt(0)) >= 0
                        && lines.get(i - 1).codePoints().noneMatch(Character::isLetterOrDigit))
            .toList();
    return !empty.isEmpty() && !empty.contains(false);
  }

  /** Its first field is an empty list, or no field holds anything. */
  private static boolean opensWithNothing(String json) {
    List<JsonNode> fields = Json.parse(json).stream().flatMap(JsonNode::valueStream).toList();
    return !fields.isEmpty()
        && ((fields.get(0).isArray() && fields.get(0).isEmpty())
            || fields.stream()
                .allMatch(field -> field.isEmpty() && List.of("", "0").contains(field.asText(""))));
  }

  private static boolean hasAnAmount(String word) {
    return word.chars().anyMatch(c -> c >= '1' && c <= '9');
  }
}
