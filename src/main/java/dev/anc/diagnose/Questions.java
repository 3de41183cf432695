package dev.anc.diagnose;

import dev.anc.probe.Observation;
import dev.anc.text.Escapes;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the question that a run put to a person. */
final class Questions {
  /** A question stands in this much of a stream's end. */
  private static final int END = 600;

  private static final String CSI = "\u001b[";
  private static final Pattern YES_OR_NO =
      Pattern.compile(
          "(?im)^.{0,200}(?:[\\[(]y(?:es)? ?/ ?no?(?:/\\w+)?[\\])]|press (?:any key|enter|return)\\b[^\\n]{0,30})[ :?.]*(?:Abort\\S*)?$");

  /** A prompt leaves the cursor behind it; a parser may add that it gave up. */
  private static final Pattern OPEN_QUESTION =
      Pattern.compile("\\p{L}.{0,200}(?:[?:›] *|[?:] Abort\\S*\\n|\\? [\\[(][^\\n]{1,30}[\\])] ?)");

  private static final Pattern CURSOR_BEHIND_A_PROMPT = Pattern.compile("\\x1b\\[(?!1G)\\d+G\\s*$");
  private static final Pattern CONFIRMS =
      Words.prose("\\by(?:es)? ?/ ?no?\\b|\\b(?:are you sure|continue|proceed|confirm)\\b.*\\?");

  private static final Pattern DRAWN_QUESTION = Pattern.compile("[?◆] {1,2}\\p{Lu}\\S* \\S");

  private static final Pattern PROMPT_FOR_A_VALUE =
      Pattern.compile(
          "^(?!Traceback|During|The above|File |\\w*(?:Error|Warning))\\p{Lu}[^:=]{2,100}[:?](?= *(?:Traceback|Abort|Error|$))");

  /** With nothing on stdin there is no echo of a new line, so what follows joins the question. */
  private static final Pattern RAN_ON =
      Words.prose("^[^\"{]{1,200}\\? ?[\\[(]y(?:es)? ?/ ?no?[\\])]:?(?= )");

  private static final Pattern ALTERNATIVES = Pattern.compile("[(\\[]([\\w-]+)(?:,| or |/|\\|)");

  private static final Phrases ABOUT_INPUT =
      new Phrases(
          "eof*, prompt*, exitprompterror, input, stdin, tty, terminal, termios, getpass*, readline, console, ioctl, abort*, no line found, nullpointerexception, nil pointer");
  private static final Set<String> ABORTS = Words.set("Abort. Abort! Aborted. Aborted!");
  private static final Phrases GAVE_UP = new Phrases("eof, aborted, end of input");

  private Questions() {}

  static Optional<Need.Answer> in(Transcript run, Optional<String> trace) {
    // An open line before a crash that has nothing to do with input is a step that was begun.
    if (run.failed()
        && trace.isPresent()
        && !ABOUT_INPUT.areIn(run.lines())
        && !CONFIRMS.matcher(String.join("\n", run.outLines())).find()) {
      return Optional.empty();
    }
    // A run that succeeds may put the caption of its data on stderr.
    boolean hasACaption =
        run.succeeded()
            && run.err().stripTrailing().endsWith(":")
            && run.outLines().size() > HiddenFailures.BRIEF;
    return Stream.of(run.out(), hasACaption ? "" : run.err())
        .flatMap(stream -> atTheEnd(stream.replace("\r\n", "\n"), run.seen().ending()).stream())
        .findFirst()
        .or(() -> drawnOrCutOff(run))
        .or(() -> aboveAMenu(run))
        .or(() -> givenUp(run))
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
    String end = Escapes.strip(stream.substring(Math.max(0, length - END), length));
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

  /** The line above a list with a pointer in it. */
  private static Optional<String> aboveAMenu(Transcript run) {
    List<String> lines = run.lines();
    return IntStream.range(1, lines.size())
        .filter(i -> lines.get(i).startsWith("▸ ") || lines.get(i).startsWith("❯ "))
        .mapToObj(i -> lines.get(i - 1))
        .filter(
            line -> line.contains("?") && (movesTheCursor(run.out()) || movesTheCursor(run.err())))
        .findFirst();
  }

  /** A prompt, with the blank behind it, near the end of a run that then gave up. */
  private static Optional<String> givenUp(Transcript run) {
    String out = run.out();
    return Escapes.strip(out.substring(Math.max(0, out.length() - END)))
        .lines()
        .filter(line -> line.endsWith(": ") || line.endsWith("> ") || line.endsWith("? "))
        .reduce((earlier, later) -> later)
        .filter(
            line -> run.outLines().indexOf(line.strip()) >= Math.max(0, run.outLines().size() - 2))
        .filter(line -> GAVE_UP.areIn(run.lines()));
  }

  /** Whether it has a control sequence other than one for colour or style. */
  private static boolean movesTheCursor(String stream) {
    for (int at = stream.indexOf(CSI); at >= 0; at = stream.indexOf(CSI, at)) {
      at += CSI.length();
      while (at < stream.length() && stream.charAt(at) >= '0' && stream.charAt(at) <= '?') {
        at++;
      }
      if (!stream.startsWith("m", at)) {
        return true;
      }
    }
    return false;
  }

  /** A question that a prompt library drew, or one that the end of input turned into an error. */
  private static Optional<String> drawnOrCutOff(Transcript run) {
    List<String> lines = run.lines();
    boolean ranOut =
        lines.stream().anyMatch(line -> line.startsWith("EOFError") || ABORTS.contains(line));
    boolean drew = ranOut || movesTheCursor(run.out()) || movesTheCursor(run.err());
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
