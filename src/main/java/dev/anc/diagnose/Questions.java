package dev.anc.diagnose;

import dev.anc.probe.Observation;
import dev.anc.text.Escapes;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the question that a run put to a person. */
final class Questions {
  private static final Pattern YES_OR_NO =
      Pattern.compile(
          "(?im)^.{0,200}(?:[\\[(]y(?:es)? ?/ ?no?(?:/\\w+)?[\\])]|press (?:any key|enter|return)\\b[^\\n]{0,30})[ :?.]*(?:Abort\\S*)?$");

  /** A prompt leaves the cursor behind it; a parser may add that it gave up. */
  private static final Pattern OPEN_QUESTION =
      Pattern.compile("\\p{L}.{0,200}(?:[?:›] ?|[?:] Abort\\S*\\n|\\? [\\[(][^\\n]{1,30}[\\])] ?)");

  private static final Pattern CURSOR_BEHIND_A_PROMPT = Pattern.compile("\\x1b\\[(?!1G)\\d+G\\s*$");
  private static final Pattern CONFIRMS =
      Words.prose("\\by(?:es)? ?/ ?no?\\b|\\b(?:are you sure|continue|proceed|confirm)\\b.*\\?");

  private static final Pattern DRAWN_QUESTION = Pattern.compile("[?◆] {1,2}\\p{Lu}\\S* \\S");
  private static final Pattern END_OF_INPUT = Pattern.compile("^EOFError\\b|^Abort(?:ed)?[.!]$");
  private static final Pattern PROMPT_FOR_A_VALUE =
      Pattern.compile(
          "^(?!Traceback|During|The above|File |\\w*(?:Error|Warning))\\p{Lu}[^:=]{2,100}[:?](?= *(?:Traceback|Abort|Error|$))");

  /** With nothing on stdin there is no echo of a new line, so what follows joins the question. */
  private static final Pattern RAN_ON =
      Words.prose("^[^\"{]{1,200}\\? ?[\\[(]y(?:es)? ?/ ?no?[\\])]:?(?= )");

  private static final Pattern ALTERNATIVES = Pattern.compile("[(\\[]([\\w-]+)(?:,| or |/|\\|)");

  private Questions() {}

  static Optional<Need.Answer> in(Transcript run) {
    return Stream.of(run.out(), run.err())
        .flatMap(stream -> atTheEnd(stream, run.seen().ending()).stream())
        .findFirst()
        .or(() -> drawnOrCutOff(run))
        .map(String::strip)
        .map(
            question ->
                new Need.Answer(
                    question,
                    CONFIRMS.matcher(question).find(),
                    ALTERNATIVES
                        .matcher(question)
                        .results()
                        .map(found -> found.group(1))
                        .toList()));
  }

  private static Optional<String> atTheEnd(String stream, Observation.Ending ending) {
    // A flood was cut somewhere in a line.
    int length =
        ending == Observation.Ending.FLOODED && stream.contains("\n")
            ? stream.lastIndexOf('\n') + 1
            : stream.length();
    String end = Escapes.strip(stream.substring(Math.max(0, length - 600), length));
    String last = end.substring(end.stripTrailing().lastIndexOf('\n') + 1);
    // Node's readline leaves the cursor behind its prompt, which may stand some lines above.
    boolean isBehindAPrompt =
        stream.contains("\u001b[0J")
            && CURSOR_BEHIND_A_PROMPT
                .matcher(stream.substring(Math.max(0, length - 12), length))
                .find()
            && (last.strip().endsWith(":") || last.strip().endsWith("?"));
    // Whatever the language, words on an open line before a wait for input are a question.
    boolean waitsOnItsLine =
        ending == Observation.Ending.WAITED_FOR_INPUT
            && !last.contains("\n")
            && !last.stripTrailing().endsWith(">");
    String words = last.replaceFirst("^\\P{L}+", "");
    if (!words.isEmpty()
        && (isBehindAPrompt
            || waitsOnItsLine
            || YES_OR_NO.matcher(last).find()
            || OPEN_QUESTION.matcher(words).matches())) {
      return Optional.of(last);
    }
    return RAN_ON.matcher(last).results().map(MatchResult::group).findFirst();
  }

  /** A question that a prompt library drew, or one that the end of input turned into an error. */
  private static Optional<String> drawnOrCutOff(Transcript run) {
    List<String> lines = run.lines();
    boolean ranOut = lines.stream().anyMatch(END_OF_INPUT.asPredicate());
    boolean drew = ranOut || run.out().contains("\u001b[") || run.err().contains("\u001b[");
    return Stream.concat(
            lines.stream().filter(line -> drew && DRAWN_QUESTION.matcher(line).lookingAt()),
            lines.stream()
                .filter(line -> ranOut)
                .flatMap(line -> PROMPT_FOR_A_VALUE.matcher(line).results())
                .map(MatchResult::group))
        .findFirst()
        .map(line -> line.replaceFirst("(?<=.)\\? \\p{Lu}.*", ""));
  }
}
