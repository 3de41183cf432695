package dev.anc.evidence;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Messages;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
import dev.anc.probe.Stub;
import dev.anc.probe.Surroundings;
import dev.anc.probe.service.Exchange;
import dev.anc.target.Executable;
import dev.anc.text.Escapes;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import dev.anc.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A probe of the tool together with what it showed, and what that means. */
public record Run(Executable executable, Probe probe, Observation seen, Diagnosis diagnosis) {
  /** Wording is looked for in this much of a stream's start and end. */
  private static final int WORDING_WINDOW = 1 << 19;

  public Run(Executable executable, Probe probe, Observation seen) {
    this(executable, probe, seen, Diagnosis.of(executable.name(), probe.args(), seen));
  }

  /** Stdout as it came. */
  public String out() {
    return seen.stdout().text();
  }

  /** The same, but empty for binary data such as an archive, in which any byte may stand. */
  @Internal
  public String outAsText() {
    return seen.stdout().asText();
  }

  /** Stderr as it came. */
  public String err() {
    return seen.stderr().text();
  }

  /** Both streams without escape sequences, for reading what the tool says. */
  public String text() {
    return plain(out()) + (out().isEmpty() || out().endsWith("\n") ? "" : "\n") + plain(err());
  }

  /** What a failure said: stderr if there is any, else stdout. */
  public String message() {
    return plain(err().isBlank() ? out() : err());
  }

  public int exitCode() {
    return seen.exitCode();
  }

  public boolean succeeded() {
    return seen.exitCode() == 0;
  }

  /** Whether it ended by itself with a code other than 0. */
  public boolean failed() {
    return seen.exitCode() > 0;
  }

  /** Whether anc had to stop it. */
  public boolean stopped() {
    return !seen.exited();
  }

  public long printedBytes() {
    return seen.stdout().bytes() + seen.stderr().bytes();
  }

  /** Its requests, without those for telemetry and for news of an update. */
  @Internal
  public List<Request> ownRequests() {
    return Activity.ownRequests(executable.name(), seen);
  }

  /** The same with their replies. */
  @Internal
  public List<Exchange> ownExchanges() {
    List<Request> own = ownRequests();
    return seen.traces().exchanges().stream().filter(each -> own.contains(each.request())).toList();
  }

  /** The call as it would be typed, with its variables. */
  @Internal
  public String typed() {
    if (probe.has(Surroundings.Trait.SHELL_LINE)) {
      return probe.args().get(0);
    }
    List<String> second = probe.surroundings().alongside();
    return second.isEmpty()
        ? typed(probe.args())
        : typed(second) + " & " + typed(probe.args()) + "; wait";
  }

  private String typed(List<String> args) {
    Stream<String> variables =
        probe.env().entrySet().stream()
            .map(each -> each.getKey() + "=" + ShellWords.quote(each.getValue()));
    Stream<String> words =
        Stream.concat(Stream.of(executable.name()), args.stream()).map(ShellWords::quote);
    return Quote.withoutPaths(Stream.concat(variables, words).collect(Collectors.joining(" ")));
  }

  /** The command in backticks, for evidence. */
  public String command() {
    List<String> words = new ArrayList<>(List.of(executable.name()));
    words.addAll(probe.args());
    String whole = Quote.withoutPaths(Tokens.masked(ShellWords.join(words)));
    // The option that an experiment adds stands at the end.
    String last = " " + ShellWords.quote(words.get(words.size() - 1));
    return "`"
        + Printable.cut(whole, 100)
        + (whole.length() > 100 && last.matches(" -[\\w=-]{1,30}") ? last : "")
        + "`";
  }

  /** How it ended, as words that follow {@link #command}. */
  public String ending() {
    return switch (seen.ending()) {
      case EXITED -> "exits " + exitCode();
      case WAITED_FOR_INPUT -> "waits for input";
      case HUNG, STILL_BUSY -> "does not end within --probe-timeout";
      case FLOODED -> "prints without end";
    };
  }

  /** Its ending, with the telling line of its message if it failed. */
  public String outcome() {
    return ending()
        + (failed() && !message().isBlank() ? ": " + Quote.of(Messages.complaint(message())) : "");
  }

  /** The command and its outcome. */
  public String summary() {
    return command() + " " + outcome();
  }

  /** The first few commands of these runs. */
  public static String commands(List<Run> runs) {
    return Quote.list(runs.stream().map(Run::command).toList());
  }

  /** This run, with a stand-in for its repro line that says when it is started. */
  public Run withEnvShown(Stub stub) {
    return new Run(
        executable,
        probe.withEnv(stub.variables().get(0), "echo " + Spelling.kebab(stub) + " started:"),
        seen,
        diagnosis);
  }

  /** A shell line that makes this run again and shows one side of it. */
  public String repro(Repro.Show show) {
    return new Repro(executable, probe, seen, show).line();
  }

  private static String plain(String text) {
    boolean fits = text.length() <= 2 * WORDING_WINDOW;
    return Escapes.strip(
        fits
            ? text
            : text.substring(0, WORDING_WINDOW)
                + "\n"
                + text.substring(text.length() - WORDING_WINDOW));
  }

  // See Probe for why these two are written out.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run
        && probe.equals(run.probe)
        && executable.equals(run.executable)
        && seen.equals(run.seen);
  }

  @Override
  public int hashCode() {
    return probe.hashCode();
  }
}
