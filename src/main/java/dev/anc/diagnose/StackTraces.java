package dev.anc.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the trace or panic that a runtime prints when a program crashes. */
final class StackTraces {
  private static final String TRACEBACK = Tracebacks.MARK;

  /** Python prints the exception that ended the program last, behind those that led to it. */
  private static final List<String> CHAINED =
      List.of(
          "\nDuring handling of the above exception", "\nThe above exception was the direct cause");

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

  private StackTraces() {}

  /** Its telling line. */
  static Optional<String> in(Transcript run) {
    String text = endOfTheChain(run.text());
    Matcher mark = TRACE.matcher("");
    return text.lines()
        .filter(line -> line.contains(TRACEBACK) || mark.reset(line).lookingAt())
        .findFirst()
        .map(line -> line.contains(TRACEBACK) ? TRACEBACK + ":" : line)
        .map(
            trace -> {
              Matcher exception = EXCEPTION_LINE.matcher(text);
              return exception.find() ? exception.group() : cause(text, trace);
            });
  }

  static OptionalInt fatalSignal(Transcript run) {
    int code = run.seen().exitCode();
    return CRASH_CODES.contains(code) ? OptionalInt.of(code - 128) : OptionalInt.empty();
  }

  private static String endOfTheChain(String text) {
    if (!text.contains(TRACEBACK)) {
      return text;
    }
    String last = text.substring(CHAINED.stream().mapToInt(text::lastIndexOf).reduce(0, Math::max));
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
}
