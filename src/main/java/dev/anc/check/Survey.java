package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Internal;
import dev.anc.text.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  /** Judges one call, and may run changed copies of it to do so. */
  @FunctionalInterface
  public interface Experiment {
    Judgement on(Call call);
  }

  /** What the experiments showed of one command. */
  private record Report(
      Command command,
      List<Fault> faults,
      List<Run> held,
      List<Fault> seenOnce,
      List<Call> excused) {}

  private final Behavior tool;
  private final List<Report> reports;
  private final boolean sampled;

  private Survey(Behavior tool, List<Report> reports, boolean sampled) {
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
    return new Survey(
        tool,
        Futures.each(
            List.copyOf(byCommand.values()), own -> report(tool, own, List.of(experiments))),
        false);
  }

  /**
   * For an experiment that mostly repeats the parser's answer: of the explored calls it takes a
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
            all.stream().filter(call -> call.isExplored() && alike.test(call)).toList());
    List<Call> sample = Spread.of(List.copyOf(spared), SAMPLE);
    sample.forEach(spared::remove);
    Survey survey = of(tool, all.stream().filter(call -> !spared.contains(call)), experiment);
    boolean isClean =
        survey.reports.stream()
            .allMatch(
                report ->
                    report.faults().isEmpty()
                        || sample.stream()
                            .noneMatch(call -> call.command().equals(report.command())));
    return spared.isEmpty()
        ? survey
        : isClean ? new Survey(tool, survey.reports, true) : of(tool, all.stream(), experiment);
  }

  /** The faults of both, and the runs in which either held. */
  public Survey and(Survey other) {
    return new Survey(
        tool,
        Stream.concat(reports.stream(), other.reports.stream()).toList(),
        sampled || other.sampled);
  }

  private static Report report(Behavior tool, List<Call> calls, List<Experiment> experiments) {
    Report report =
        new Report(
            calls.get(0).command(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (Experiment experiment : experiments) {
      for (Call call : calls) {
        try {
          Judgement judgement = experiment.on(call);
          if (judgement instanceof Judgement.Held held) {
            report.held().add(held.run());
          } else if (judgement instanceof Judgement.Excused) {
            report.excused().add(call);
          } else if (judgement instanceof Fault fault
              && report.faults().stream().noneMatch(known -> known.kind().equals(fault.kind()))) {
            Optional<Fault> confirmed =
                tool.explores()
                    ? new Confirmation(tool, experiment, fault).of(call)
                    : Optional.of(fault);
            confirmed.ifPresentOrElse(
                sure ->
                    report.faults().add(sure.command() == null ? sure.of(call.command()) : sure),
                () -> report.seenOnce().add(fault));
          }
        } catch (MissingEvidence cutOff) {
          // One command that runs into a limit must not cost the verdict on all the others.
          if (!call.isExplored()) {
            throw cutOff;
          }
        }
      }
    }
    return report;
  }

  /** The runs in which the property held. */
  public List<Run> held() {
    return reports.stream().flatMap(report -> report.held().stream()).toList();
  }

  /** The miss, if there is a fault. */
  public Optional<Outcome> miss() {
    List<Fault> faults = reports.stream().flatMap(report -> report.faults().stream()).toList();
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

  /** For a check of what commands do at work: help and bad usage alone do not pass it. */
  public Outcome outcomeAtWork(String passed, Supplier<Outcome> nothingShown) {
    Exploration explored = tool.explored();
    boolean untried =
        !explored.commands().isEmpty()
            && !explored.ranAny()
            && tool.trials().declared(Scenario.Kind.values()).isEmpty();
    return untried && miss().isEmpty()
        ? Outcome.unverified(
            "none of "
                + Quote.count(explored.commands().size(), "command")
                + " could be made to run; declare a scenario in .anc.toml"
                + uncounted())
        : outcome(passed, nothingShown);
  }

  /** What a pass rests on. */
  private String basis() {
    Exploration explored = tool.explored();
    Set<Command> holding =
        reports.stream()
            .filter(report -> !report.held().isEmpty())
            .map(Report::command)
            .collect(Collectors.toSet());
    long held = explored.commands().stream().filter(holding::contains).count();
    if (held == 0) {
      return "";
    }
    String all = " of " + Quote.count(explored.commands().size(), "command");
    if (sampled) {
      return "; held in a sample of " + held + all;
    }
    long unrun =
        explored.commands().stream()
            .filter(command -> !holding.contains(command) && !explored.hasWorked(command))
            .count();
    return "; held in "
        + held
        + all
        + (unrun == 0 ? "" : "; " + unrun + " could not be made to run")
        + (explored.stopped().isEmpty()
            ? ""
            : "; one of anc's limits stopped " + Command.list(explored.stopped()));
  }

  /** What was seen and is not counted, so that no hang or crash is dropped in silence. */
  private String uncounted() {
    List<Command> excused =
        reports.stream()
            .filter(report -> !report.excused().isEmpty())
            .map(Report::command)
            .toList();
    return (excused.isEmpty()
            ? ""
            : "; still running when stopped, perhaps rightly: " + Command.list(excused))
        + unconfirmed();
  }

  private String unconfirmed() {
    return reports.stream()
        .flatMap(
            report ->
                report.seenOnce().stream()
                    .filter(
                        once ->
                            report.faults().stream()
                                .noneMatch(sure -> sure.kind().equals(once.kind()))))
        .findFirst()
        .map(fault -> "; seen once, and not in a second run: " + fault.seen())
        .orElse("");
  }
}
