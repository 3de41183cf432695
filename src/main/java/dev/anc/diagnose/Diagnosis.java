package dev.anc.diagnose;

import dev.anc.probe.FileChange;
import dev.anc.probe.Observation;
import dev.anc.probe.service.Lesson;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What happened in one run, as far as that run alone can tell. Whether it did its work takes a
 * comparison with other runs. Each part is worked out once, when it is first asked for. Its texts
 * are the tool's own, and must be quoted before they are shown.
 */
public final class Diagnosis {
  private static final int MAX_NAMES = 12;

  private final Transcript run;
  private final Lazy<Optional<String>> crash;
  private final Lazy<Optional<Need.Answer>> question;
  private final Lazy<Reading> reading;
  private final Map<Sign, Boolean> signs = new ConcurrentHashMap<>();

  private Diagnosis(Transcript run) {
    this.run = run;
    this.crash = new Lazy<>(() -> StackTraces.in(run));
    this.question = new Lazy<>(() -> Questions.in(run, crash.get()));
    this.reading = new Lazy<>(() -> Triage.of(run, crash.get(), question.get()));
  }

  /** {@code tool} is the executable's name. */
  public static Diagnosis of(String tool, List<String> args, Observation seen) {
    return new Diagnosis(new Transcript(tool, args, seen));
  }

  /** That of the same run, had it not printed these of its {@link #lines} or made these changes. */
  public Diagnosis without(Set<String> lines, Set<FileChange> changes) {
    return Collections.disjoint(lines, run.lines())
            && Collections.disjoint(changes, run.seen().changes())
        ? this
        : new Diagnosis(run.without(lines, changes));
  }

  /** Stdout's part of the {@link #lines}. */
  public List<String> outLines() {
    return run.outLines();
  }

  public RunKind kind() {
    return reading.get().kind();
  }

  /** The line that tells what went wrong; empty if there is none. */
  public String message() {
    return reading.get().message();
  }

  /** The likeliest first. */
  public List<Need> needs() {
    return reading.get().needs();
  }

  public <T extends Need> Stream<T> needs(Class<T> type) {
    return needs().stream().filter(type::isInstance).map(type::cast);
  }

  public boolean has(Class<? extends Need> type) {
    return needs(type).findAny().isPresent();
  }

  /**
   * The files that a traced run looked for in vain, without those of runtimes and libraries, the
   * likeliest config or input first. Paths are as in {@link Need.MissingFile}.
   */
  public List<String> lookedFor() {
    return Searches.files(run);
  }

  /** The keys that it says its settings lack, as in {@code site_name} or {@code server.url}. */
  public List<String> absentKeys() {
    return SettingNeeds.in(run);
  }

  /** Whether it exited 0 with no complaint, whether or not it had anything to do. */
  public boolean endedWell() {
    return kind() == RunKind.CLEAN || kind() == RunKind.EMPTY;
  }

  /** Whether the parser turned the call down, and the exit code says so. */
  public boolean isBadUsage() {
    return run.failed() && kind() == RunKind.REJECTED;
  }

  /** Whether it says that it failed, and exited 0. */
  public boolean hidesAFailure() {
    return run.succeeded() && (kind() == RunKind.FAILED || kind() == RunKind.REJECTED);
  }

  /** Whether it wants a config, a credential or the network. */
  public boolean wantsSetUp() {
    return needs().stream()
        .anyMatch(
            need ->
                need instanceof Need.Config
                    || need instanceof Need.Credential
                    || need instanceof Need.Variable
                    || need instanceof Need.SetUp
                    || need instanceof Need.Network);
  }

  /** Whether the word went to a default command, which failed for a reason of its own. */
  public boolean tookAsData(String word) {
    return run.failed() && !run.text().contains(word) && !isBadUsage() && wantsSetUp();
  }

  /** Whether the parser says that it does not know this option. */
  public boolean refuses(String option) {
    return isBadUsage()
        && needs(Need.UnknownOption.class)
            .anyMatch(need -> Names.undashed(need.name()).equals(Names.undashed(option)));
  }

  /** Whether its message has this whole word, such as a value of the call. */
  public boolean mentions(String word) {
    return run.messageLines().stream().anyMatch(line -> Names.standsIn(line, word));
  }

  /** The words of its message that the call did not give, in lower case. */
  public List<String> ownWords() {
    List<String> given = Words.of(String.join(" ", run.args()));
    return Words.of(String.join(" ", run.messageLines()).toLowerCase(Locale.ROOT)).stream()
        .filter(word -> !given.contains(word))
        .toList();
  }

  /**
   * The plain names that its message has in quotes or in a bracketed list, and the call did not
   * give.
   */
  public List<String> quotedNames() {
    return run.messageLines().stream()
        .flatMap(Names::setApart)
        .filter(name -> !run.args().contains(name))
        .distinct()
        .limit(MAX_NAMES)
        .toList();
  }

  /** The enumeration of its code that, as Python says it, lacks a value of the call. */
  public Optional<String> enumeration() {
    return ValueNeeds.enumeration(run.messageLines());
  }

  /** The endings of files that its message lists, and that no word of the call has. */
  public List<String> otherEndings() {
    return run.messageLines().stream()
        .flatMap(Names::endings)
        .filter(ending -> run.args().stream().noneMatch(word -> word.endsWith("." + ending)))
        .distinct()
        .limit(MAX_NAMES)
        .toList();
  }

  /** Both streams, stderr first, without frames and blank lines. A long one keeps its two ends. */
  public List<String> lines() {
    return run.lines();
  }

  /** The telling line of a stack trace or panic, whatever the exit code. */
  public Optional<String> stackTrace() {
    return crash.get();
  }

  /** The file and line of the tool's own code at which its stack trace ends. */
  public Optional<String> lastOwnFrame() {
    return crash.get().flatMap(trace -> Frames.lastOwn(run));
  }

  /** Other values for the fields of its server's answer that the lines of its stack trace read. */
  public List<Lesson> guessesFromItsTrace() {
    return crash.get().isPresent() ? FailingCode.guesses(run) : List.of();
  }

  /** The signal of a fault, such as SIGSEGV, by which it died. */
  public OptionalInt fatalSignal() {
    return StackTraces.fatalSignal(run);
  }

  public Optional<Need.Answer> question() {
    return question.get();
  }

  public boolean shows(Sign sign) {
    return signs.computeIfAbsent(sign, each -> each.isIn(run));
  }
}
