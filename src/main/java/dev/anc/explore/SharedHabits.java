package dev.anc.explore;

import dev.anc.diagnose.Activity;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.FileChange;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What most commands of a tool do alike, and so is the work of none: files that each one makes, and
 * a complaint that each one prints.
 */
final class SharedHabits {
  private static final int MANY = 3;
  private static final int MAX_LINES = 6;

  /** In a script with no spaces, so many letters are a sentence. */
  private static final int LETTERS_OF_A_SENTENCE = 6;

  private final Set<String> complaints = new HashSet<>();
  private final Set<String> stockAnswers = new HashSet<>();

  /** By the change {@link #withoutIds}. */
  private final Map<FileChange, Run> makers = new HashMap<>();

  private final Set<String> refrain;
  private final Set<String> banner = new HashSet<>();
  private final Set<String> greetings = new HashSet<>();
  private final Map<Command, Set<String>> logs = new HashMap<>();

  /** {@code calls} has one call of each command. */
  SharedHabits(Run help, List<Call> calls) {
    this.refrain = Refrain.of(calls);
    banner.addAll(help.diagnosis().lines());
    banner.addAll(refrain);
    calls.stream()
        .filter(call -> call.run().failed())
        .flatMap(call -> call.diagnosis().lines().stream())
        .filter(refrain::contains)
        .forEach(greetings::add);
    findFiles(help, calls);
    findAnswers(calls);
    calls.stream()
        .filter(call -> call.proof() == Proof.CHANGED_FILES)
        .forEach(call -> logs.put(call.command(), figuresAside(call).collect(Collectors.toSet())));
  }

  /** A read or a failure among the makers shows that the file is no command's product. */
  private void findFiles(Run help, List<Call> calls) {
    withItsCache(help).forEach(change -> makers.put(withoutIds(change), help));
    for (Call call : calls) {
      if (call.run().failed() || CommandRole.READ.isPlayedBy(call.command())) {
        withItsCache(call.run())
            .forEach(change -> makers.putIfAbsent(withoutIds(change), call.run()));
      }
    }
    Map<FileChange, Long> counts =
        calls.stream()
            .flatMap(
                call ->
                    call.run().seen().changes().stream().map(SharedHabits::withoutIds).distinct())
            .collect(Collectors.groupingBy(change -> change, Collectors.counting()));
    makers
        .entrySet()
        .removeIf(
            each -> !each.getValue().equals(help) && counts.getOrDefault(each.getKey(), 0L) < 2);
  }

  /** Each call may give such a file a name of its own. */
  private static FileChange withoutIds(FileChange change) {
    return new FileChange(change.area(), Sameness.mask(change.path()), change.kind());
  }

  private boolean isShared(FileChange change) {
    return makers.containsKey(withoutIds(change));
  }

  private void findAnswers(List<Call> calls) {
    List<Call> quiet = calls.stream().filter(call -> call.run().succeeded()).toList();
    // What a command says beside its work is the tool's log, and no complaint.
    Set<String> logged =
        quiet.stream()
            .filter(
                call ->
                    !isAVersion(call.run())
                        && (!ownChanges(call.run()).isEmpty() || printsItsOwn(call.run())))
            .flatMap(call -> call.run().err().lines())
            .collect(Collectors.toSet());
    quiet.stream()
        .filter(this::onlyTalks)
        .filter(
            call ->
                !call.run().out().isBlank()
                    || !logged.containsAll(call.run().err().lines().toList()))
        .collect(Collectors.groupingBy(this::message))
        .forEach(
            (message, alike) -> {
              boolean isOfMost =
                  alike.size() >= MANY
                      ? alike.size() * 2 >= quiet.size()
                      : alike.size() == 2 && calls.size() == 2;
              if (isOfMost && !message.isEmpty()) {
                (isAComplaint(message, alike) ? complaints : stockAnswers).add(message);
              }
            });
  }

  /** Reads may all have nothing to show, and a word or a JSON frame complains of nothing. */
  private static boolean isAComplaint(String message, List<Call> alike) {
    Diagnosis first = alike.get(0).diagnosis();
    boolean isASentence =
        message.split(" ", -1).length >= MANY
            || message.codePoints().filter(Character::isIdeographic).count() * 2
                >= LETTERS_OF_A_SENTENCE;
    // Two commands that only look at something may well have the same to say.
    boolean isUnlikely =
        alike.size() >= MANY
            || alike.stream()
                .map(Call::command)
                .anyMatch(
                    command ->
                        CommandRole.WRITE.isPlayedBy(command) || Stage.of(command).buildsState());
    return isASentence
        && isUnlikely
        && !message.startsWith("{")
        && !message.startsWith("[{")
        && (first.kind() != RunKind.EMPTY || first.wantsSetUp())
        && !alike.stream().map(Call::command).allMatch(CommandRole.READ::isPlayedBy);
  }

  private boolean onlyTalks(Call call) {
    return !call.showedHelp()
        && call.diagnosis().question().isEmpty()
        && call.run().ownRequests().isEmpty()
        && ownChanges(call.run()).isEmpty()
        && ownLines(call.diagnosis().lines().stream()) <= MAX_LINES;
  }

  /** What it says beyond the tool's banner, without its own name, times and ids. */
  private String message(Call call) {
    return Sameness.answer(call.run())
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !banner.contains(line))
        .flatMap(line -> Stream.of(line.split(" ", -1)))
        .filter(word -> Collections.disjoint(Words.of(word), call.command().path()))
        .collect(Collectors.joining(" "));
  }

  /** The call, marked if it only repeats what most commands say. */
  Call marked(Call call) {
    if (!call.run().succeeded() || call.proof() == Proof.CHANGED_FILES || !onlyTalks(call)) {
      return call;
    }
    String message = message(call);
    return complaints.contains(message)
        ? call.with(Proof.SHARED_COMPLAINT)
        : stockAnswers.contains(message) && call.proof() == Proof.OWN_ANSWER
            ? call.with(Proof.NONE)
            : call;
  }

  /** What a call says and does of its own. An error that most commands give stays one. */
  Diagnosis own(Call call) {
    return call.diagnosis().endedWell()
        ? call.diagnosis()
            .without(
                refrain,
                call.run().seen().changes().stream()
                    .filter(this::isShared)
                    .collect(Collectors.toSet()))
        : call.diagnosis();
  }

  /**
   * Whether most of its several lines are those with which other commands tell of their writing.
   */
  boolean onlyLogs(Call call) {
    List<String> lines = figuresAside(call).toList();
    long logged =
        lines.stream()
            .filter(
                line ->
                    logs.entrySet().stream()
                        .anyMatch(
                            log ->
                                !log.getKey().equals(call.command())
                                    && log.getValue().contains(line)))
            .count();
    return lines.size() >= MANY && 3 * logged >= 2L * lines.size();
  }

  private static Stream<String> figuresAside(Call call) {
    return call.diagnosis().outLines().stream()
        .map(
            line ->
                Words.of(line).stream()
                    .filter(word -> word.chars().noneMatch(Character::isDigit))
                    .collect(Collectors.joining(" ")))
        .filter(line -> line.contains(" "));
  }

  /** Most commands print it, even those that fail, so it is no answer, whatever data it has. */
  boolean isAGreeting(String line) {
    return greetings.contains(line.strip());
  }

  /** How many of these lines are neither blank nor a part of the tool's banner. */
  long ownLines(Stream<String> lines) {
    return lines
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !banner.contains(line))
        .count();
  }

  /** Whether stdout has something beyond the tool's banner. */
  boolean printsItsOwn(Run run) {
    return Escapes.strip(Printable.cut(run.out(), 20_000))
        .lines()
        .anyMatch(line -> !line.isBlank() && (!banner.contains(line.strip()) || isAVersion(run)));
  }

  /** A help page may open with the very line that {@code version} is there to print. */
  private static boolean isAVersion(Run run) {
    return run.probe().args().contains("version");
  }

  /** The changes that other commands do not make as well. */
  List<FileChange> ownChanges(Run run) {
    return mayBeItsWork(run)
        .filter(change -> !isShared(change))
        .filter(change -> change.area() == FileChange.Area.WORK || !Activity.isHousekeeping(change))
        .filter(change -> !Activity.isARefresh(change))
        .toList();
  }

  /** A cache is the work of a command that is named for it, and may be where a login is kept. */
  private static Stream<FileChange> mayBeItsWork(Run run) {
    boolean worksOnACache =
        run.executable().name().contains("cache")
            || run.probe().args().stream()
                .anyMatch(word -> word.contains("cache") || word.equals("login"));
    return worksOnACache ? withItsCache(run) : Effects.lasting(run).stream();
  }

  private static Stream<FileChange> withItsCache(Run run) {
    Stream<FileChange> cached =
        run.seen().changes().stream()
            .filter(change -> change.path().contains("cache/") && !change.isFolder())
            .filter(change -> !change.path().endsWith(".log") && !change.path().endsWith(".pyc"));
    return Stream.concat(Effects.lasting(run).stream(), cached).distinct();
  }

  /** Another run that makes a file which this one made too. */
  Optional<Run> otherMaker(Run run) {
    return mayBeItsWork(run)
        .map(change -> makers.get(withoutIds(change)))
        .filter(maker -> maker != null && !maker.probe().args().equals(run.probe().args()))
        .findFirst();
  }
}
