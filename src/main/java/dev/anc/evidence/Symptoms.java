package dev.anc.evidence;

import dev.anc.probe.Observation;
import dev.anc.text.Escapes;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Things that a run's output gives away. */
public final class Symptoms {
  /** Python's mark, which may also stand inside a box. */
  private static final String TRACEBACK = "Traceback (most recent call last)";

  /** Python prints the exception that ended the program last, behind those that led to it. */
  private static final Pattern CHAINED =
      Pattern.compile(
          "(?m)^(?:During handling of the above exception|The above exception was the direct cause)");

  /** The marks of a trace or panic that open a line, each as its runtime prints it. */
  private static final Pattern TRACE =
      Pattern.compile(
          String.join(
              "|",
              "Exception ignored ",
              "Exception in thread \"", // JVM
              "\\s{1,8}at [\\w$./<>@-]{3,300}\\([\\w$. -]{1,100}(?::\\d+)?\\)$",
              "(?:.{0,40}(?i:error\\W?|err!) {2})? {2,8}at .{0,300}:\\d+:\\d+\\)?(?: \\{)?$", // Node, also behind a logger's label
              "thread '.{0,80}'.{0,20} panicked at", // Rust
              "goroutine \\d+ \\[", // Go
              "panic: ",
              "\\S{1,300}:\\d+:in [`'].{1,80}': ", // Ruby
              "Unhandled [Ee]xception[.:] ")); // .NET

  private static final Pattern EXCEPTION_LINE =
      Pattern.compile(
          "(?m)^(?:Exception in thread \"[^\"]*+\" )?[\\w.$]{0,200}(?:Error|Exception)\\b(?: \\[\\w+\\])?(?::.*)?$");

  /** SIGILL, SIGABRT, SIGBUS, SIGFPE and SIGSEGV. */
  private static final Set<Integer> CRASH_CODES = Set.of(132, 134, 135, 136, 139);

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

  private static final Pattern ERROR_LINE = Pattern.compile("(?:\\S[^:]{0,60}: )?[Ee]rror: ");

  private static final Pattern ERROR_WORDS =
      Pattern.compile(
          "(?i)\\b(?:error|unknown|unrecogni[sz]ed|invalid|illegal|unexpected|no such|not found|bad|failed|not defined)\\b");

  /** A line drawn again, or a spinner. */
  private static final Pattern PROGRESS =
      Pattern.compile(
          "\\r(?!\\n)[^\\r\\n]{1,400}\\r(?!\\n)|\\x1b\\[\\d*[AF]\\x1b\\[[02]?K|\\x1b\\[2K\\x1b\\[\\d*[AFG]|[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏]");

  private static final Pattern WANTS_SET_UP =
      Words.prose(
          "\\b(?:config(?:uration|ured)?|credentials?|token|api[ _-]?key|log(?:ged)? ?in|sign(?:ed)? in|authenticat\\w+|network|connect\\w*|resolve host|unreachable|not set|initiali[sz]ed)\\b|_(?:KEY|TOKEN)\\b");

  private Symptoms() {}

  /** The telling line of a stack trace or panic, or the fact of a crash. */
  public static Optional<String> crash(Run run) {
    String text = endOfTheChain(run.text());
    Matcher mark = TRACE.matcher("");
    Optional<String> trace =
        text.lines()
            .filter(line -> line.contains(TRACEBACK) || mark.reset(line).lookingAt())
            .findFirst()
            .map(line -> line.contains(TRACEBACK) ? TRACEBACK + ":" : line);
    if (trace.isPresent()) {
      Matcher exception = EXCEPTION_LINE.matcher(text);
      return Optional.of(Quote.of(exception.find() ? exception.group() : cause(text, trace.get())));
    }
    return CRASH_CODES.contains(run.exitCode())
        ? Optional.of("death by signal " + (run.exitCode() - 128))
        : Optional.empty();
  }

  private static String endOfTheChain(String text) {
    if (!text.contains(TRACEBACK)) {
      return text;
    }
    String[] chain = CHAINED.split(text, -1);
    String last = chain[chain.length - 1];
    return last.contains(TRACEBACK) ? last : text;
  }

  /** Python names the cause behind the frames, and Node and the JVM before them. */
  private static String cause(String text, String mark) {
    if (mark.startsWith(TRACEBACK)) {
      return text.substring(text.indexOf(TRACEBACK))
          .lines()
          .skip(1)
          .filter(line -> line.matches("[\\w.]+(?:: .*)?"))
          .findFirst()
          .orElse(mark);
    }
    return mark.matches("(?:.*\\s)?at .*\\S:\\d+.*") && !mark.contains("panicked")
        ? opening(text.substring(0, text.indexOf(mark))).orElse(mark)
        : mark;
  }

  /** The start of the last message, whose further lines are indented. */
  private static Optional<String> opening(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    int start = lines.size() - 1;
    while (start > 0 && lines.get(start).startsWith(" ")) {
      start--;
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(" ", lines.subList(start, lines.size())));
  }

  /** The question that the run put to a person. */
  public static Optional<String> question(Run run) {
    for (String stream : List.of(run.out(), run.err())) {
      // A flood was cut somewhere in a line.
      int length =
          run.seen().ending() == Observation.Ending.FLOODED && stream.contains("\n")
              ? stream.lastIndexOf('\n') + 1
              : stream.length();
      String end = Escapes.strip(stream.substring(Math.max(0, length - 600), length));
      String last = end.substring(end.stripTrailing().lastIndexOf('\n') + 1);
      // Node's readline leaves the cursor behind its prompt, which may stand some lines above.
      if (stream.contains("\u001b[0J")
          && CURSOR_BEHIND_A_PROMPT
              .matcher(stream.substring(Math.max(0, length - 12), length))
              .find()
          && last.strip().matches(".*\\p{L}.*[:?]")) {
        return Optional.of(Quote.of(last));
      }
      if (YES_OR_NO.matcher(last).find()
          || OPEN_QUESTION.matcher(last.replaceFirst("^\\P{L}+", "")).matches()) {
        return Optional.of(Quote.of(last));
      }
    }
    return drawnOrCutOff(run);
  }

  /** A question that a prompt library drew, or one that the end of input turned into an error. */
  private static Optional<String> drawnOrCutOff(Run run) {
    List<String> lines = Complaints.lines(run);
    boolean drew =
        (run.out() + run.err()).contains("\u001b[")
            || lines.stream().anyMatch(END_OF_INPUT.asPredicate());
    return lines.stream()
        .filter(line -> drew && DRAWN_QUESTION.matcher(line).lookingAt())
        .findFirst()
        .or(
            () ->
                lines.stream().anyMatch(END_OF_INPUT.asPredicate())
                    ? lines.stream()
                        .flatMap(line -> PROMPT_FOR_A_VALUE.matcher(line).results())
                        .map(MatchResult::group)
                        .findFirst()
                    : Optional.empty())
        .map(line -> Quote.of(line.replaceFirst("(?<=.)\\? \\p{Lu}.*", "")));
  }

  /**
   * The telling line of an error, in quotation marks: the one that names anc's made-up word, or the
   * error behind a usage, or else the first.
   */
  public static String complaint(String text) {
    boolean opensWithUsage = text.regionMatches(true, 0, "usage", 0, 5);
    return Quote.of(
        text.lines()
            .filter(
                line ->
                    line.contains(Behavior.MADE_UP)
                        || (opensWithUsage && ERROR_LINE.matcher(line).lookingAt()))
            .findFirst()
            .orElse(text));
  }

  public static boolean soundsLikeError(String text) {
    return ERROR_WORDS.matcher(text).find();
  }

  public static boolean showsProgress(Run run) {
    return PROGRESS.matcher(run.outAsText()).find() || PROGRESS.matcher(run.err()).find();
  }

  /** Whether it switched to the alternate screen, as full-screen programs do. */
  public static boolean takesTheScreen(Run run) {
    return run.out().contains("\u001b[?1049h") || run.out().contains("\u001b[?47h");
  }

  /** Whether it waits at a prompt of its own, as a shell does. */
  public static boolean offersAPrompt(Run run) {
    return run.stopped() && run.text().stripTrailing().endsWith(">");
  }

  /** Whether its message is about config, credentials or the network. */
  public static boolean wantsSetUp(Run run) {
    return WANTS_SET_UP.matcher(Quote.line(run.message())).find();
  }

  /** Whether the run's question is one that a yes would answer. */
  @Internal
  public static boolean asksYesOrNo(Run run) {
    return question(run).filter(question -> CONFIRMS.matcher(question).find()).isPresent();
  }
}
