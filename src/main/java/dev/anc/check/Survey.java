package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import dev.anc.text.Spread;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Experiments on many calls. A check states only what a fault is; going over the commands, seeing
 * each fault a second time, and collecting them happen here.
 */
@Internal
public final class Survey {
  private static final int SAMPLE = 12;

  private final Behavior tool;
  private final List<CommandReport> reports;
  private final boolean sampled;

  private Survey(Behavior tool, List<CommandReport> reports, boolean sampled) {
    this.tool = tool;
    this.reports = reports;
    this.sampled = sampled;
  }

  /** Makes each experiment on each call. */
  public static Survey of(Behavior tool, Stream<Call> calls, Experiment... experiments) {
    Map<Command, List<Call>> byCommand =
        calls
            .filter(call -> tool.judges(call.command()))
            .distinct()
            .collect(Collectors.groupingBy(Call::command, LinkedHashMap::new, Collectors.toList()));
    List<CommandReport> reports =
        Futures.each(
            List.copyOf(byCommand.values()),
            own -> CommandReport.of(tool, own, List.of(experiments)));
    tool.reach()
        .note(
            byCommand.keySet(),
            reports.stream()
                .filter(each -> !each.isSettled())
                .map(CommandReport::command)
                .toList());
    return new Survey(tool, reports, false);
  }

  /**
   * For an experiment that mostly repeats the parser's answer: of the made-up calls it takes a
   * sample, and all of them only if that shows a fault.
   */
  public static Survey sampling(Behavior tool, Stream<Call> calls, Experiment experiment) {
    return sampling(tool, calls, call -> true, experiment);
  }

  /** The same, where only the calls that are {@code alike} may stand for each other. */
  public static Survey sampling(
      Behavior tool, Stream<Call> calls, Predicate<Call> alike, Experiment experiment) {
    List<Call> all = calls.toList();
    Set<Call> spared =
        new LinkedHashSet<>(
            all.stream().filter(call -> call.isMadeUp() && alike.test(call)).toList());
    List<Call> sample = Spread.of(List.copyOf(spared), SAMPLE);
    spared.removeIf(call -> sample.contains(call) || tool.reach().insistsOn(call.command()));
    Survey survey = of(tool, all.stream().filter(call -> !spared.contains(call)), experiment);
    boolean isClean =
        survey.reports.stream()
            .allMatch(
                report ->
                    report.faults().isEmpty()
                        || sample.stream()
                            .noneMatch(call -> call.command().equals(report.command())));
    if (spared.isEmpty() || !isClean) {
      return spared.isEmpty() ? survey : of(tool, all.stream(), experiment);
    }
    tool.reach().note(List.of(), spared.stream().map(Call::command).toList());
    return new Survey(tool, survey.reports, true);
  }

  /**
   * For a sequence that starts with the call, and whose other calls have to be learnt first. That
   * is done once, however often a fault is then tried with fewer steps. Of the calls to a server it
   * takes a sample.
   */
  public static <T> Survey learning(
      Behavior tool,
      Stream<Call> calls,
      Function<Call, List<T>> learn,
      BiFunction<T, Call, Judgement> rule) {
    Map<Command, List<T>> learnt = new ConcurrentHashMap<>();
    return sampling(
        tool,
        calls,
        call -> !call.run().ownRequests().isEmpty(),
        call -> {
          if (!learnt.containsKey(call.command())) {
            learnt.put(call.command(), learn.apply(call));
          }
          return Judgement.worst(
              learnt.getOrDefault(call.command(), List.of()).stream()
                  .map(each -> rule.apply(each, call)));
        });
  }

  /** The faults of both, and the runs in which either held. */
  public Survey and(Survey other) {
    return new Survey(
        tool,
        Stream.concat(reports.stream(), other.reports.stream()).toList(),
        sampled || other.sampled);
  }

  /** The runs in which the property held. */
  public List<Run> held() {
    return reports.stream().flatMap(report -> report.held().stream()).toList();
  }

  public List<Fault> faults() {
    return reports.stream().flatMap(report -> report.faults().stream()).toList();
  }

  /** An outcome that rests on help, with what these runs add to it. */
  public Outcome deepening(Outcome declared) {
    if (!faults().isEmpty()) {
      Stream<Fault> others =
          declared instanceof Outcome.Missed miss ? miss.allFaults().stream() : Stream.empty();
      return Outcome.missed(Stream.concat(faults().stream(), others).toList(), Confidence.HIGH);
    }
    return declared instanceof Outcome.Met met && !held().isEmpty()
        ? Outcome.observed(met.evidence() + "; it works in " + Run.commands(held()) + basis())
        : declared;
  }

  /** The miss, if there is a fault. */
  public Optional<Outcome> miss() {
    List<Fault> faults = faults();
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(Outcome.missed(faults, Confidence.HIGH).noting(uncounted()));
  }

  /**
   * The miss; or a pass, whose evidence is {@code passed} followed by the calls; or else what
   * {@code nothingShown} gives.
   */
  public Outcome outcome(String passed, Supplier<Outcome> nothingShown) {
    return outcome(() -> Outcome.observed(passed + " " + Run.commands(held())), nothingShown);
  }

  public Outcome outcome(Supplier<Outcome> passed, Supplier<Outcome> nothingShown) {
    return miss()
        .orElseGet(
            () ->
                (held().isEmpty() ? nothingShown.get() : passed.get().noting(basis()))
                    .noting(uncounted()));
  }

  /**
   * For a check of what commands do once they get this far. Help and bad usage alone do not pass
   * it, and nothing does while the machine keeps a command from its state.
   */
  public Outcome outcomeFrom(Progress least, String passed, Supplier<Outcome> nothingShown) {
    Exploration explored = tool.explored();
    boolean untried =
        !explored.commands().stream().allMatch(Intent::isInteractive)
            && explored.furthest().noneMatch(call -> call.progress().atLeast(least))
            && tool.trials().declared(Scenario.Kind.values()).isEmpty();
    Optional<String> cause =
        explored.obstacles().values().stream()
            .filter(Exploration.Obstacle::ofTheMachine)
            .map(Exploration.Obstacle::cause)
            .findFirst();
    if (miss().isPresent() || (!untried && cause.isEmpty())) {
      return outcome(passed, nothingShown);
    }
    return Outcome.unverified(
        cause.orElse(
                "none of "
                    + Quote.count(explored.commands().size(), "command")
                    + " could be made to run; declare a scenario in .anc.toml")
            + uncounted());
  }

  /** What a pass rests on. A command counts in full only if it did its work. */
  private String basis() {
    Exploration explored = tool.explored();
    Set<Command> holding =
        reports.stream()
            .filter(report -> !report.held().isEmpty())
            .map(CommandReport::command)
            .filter(explored.commands()::contains)
            .collect(Collectors.toSet());
    if (holding.isEmpty()) {
      return "";
    }
    long atWork = holding.stream().filter(explored::hasWorked).count();
    int idle = explored.commands().size() - explored.countWorking();
    return "; held in "
        + (sampled ? "a sample of " : "")
        + atWork
        + " of "
        + Quote.count(explored.commands().size(), "command")
        + (idle == 0 ? "" : "; " + idle + " could not be made to work")
        + (holding.size() == atWork
            ? ""
            : ", and it held as far as " + (holding.size() - atWork) + " of those got")
        + (explored.stopped().isEmpty()
            ? ""
            : "; one of anc's limits stopped "
                + Command.list(List.copyOf(explored.stopped().keySet())));
  }

  /** What was seen and is not counted, so that no hang or crash is dropped in silence. */
  private String uncounted() {
    List<Command> excused =
        reports.stream()
            .filter(report -> !report.excused().isEmpty())
            .map(CommandReport::command)
            .toList();
    return (excused.isEmpty()
            ? ""
            : "; still running when stopped, perhaps rightly: " + Command.list(excused))
        + reports.stream()
            .flatMap(CommandReport::unconfirmed)
            .findFirst()
            .map(fault -> "; seen once, and not in a second run: " + fault.seen())
            .orElse("");
  }
}
