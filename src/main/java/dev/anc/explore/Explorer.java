package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Trial;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Lazy;
import dev.anc.text.Spread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Calls every command of a tool, in waves: each one once on an empty state; then those that set up
 * and create, one after another, each in the state that the last one left; then the lists, and all
 * the others, on copies of that state, each also with input that is missing; and at last those that
 * use a server, with one that fails.
 */
public final class Explorer implements Exploration.Source {
  /** The first wave leaves the rest of the run's time to the quick audit. */
  private static final double TIME_SHARE_OF_FIRST_CALLS = 0.7;

  /** Steps are made one after another, and each lengthens the way to a finding. */
  private static final int MAX_STEPS = 8;

  private static final int MAX_TRIED_AS_STEPS = 24;
  private static final int MAX_SCOUTS = 3;

  /** Hears how many commands have been called, and how many there are. */
  @FunctionalInterface
  public interface Listener {
    void called(int count, int total);
  }

  /** What came of making a command work, and the calls that were derived from that. */
  private record Visit(Optional<Solver.Solution> solved, List<Call> others) {}

  private final Behavior tool;
  private final Listener listener;
  private final Values values = new Values();
  private final Solver solver;
  private final Provocations provocations;
  private final Lazy<List<Command>> callable = new Lazy<>(this::findCallable);
  private final Lazy<List<Call>> firstCalls = new Lazy<>(this::callEachOnce);
  private final List<Call> calls = new ArrayList<>();
  private final Map<Command, Solver.Solution> solutions = new HashMap<>();
  private Setting setting = Setting.EMPTY;

  public Explorer(Behavior tool, Listener listener) {
    this.tool = tool;
    this.listener = listener;
    this.solver = new Solver(tool, values);
    this.provocations = new Provocations(solver, values);
  }

  @Override
  public void begin() {
    firstCalls.get();
  }

  @Override
  public Exploration finish() {
    List<Command> judged = judged(callable.get());
    calls.addAll(firstCalls.get());
    if (judged.stream().filter(solver::wasStopped).count() + calls.size() >= judged.size()) {
      goFurther(judged);
    }
    Set<Command> wanted = Set.copyOf(judged);
    Map<Command, Call> best = new HashMap<>();
    firstCalls.get().forEach(call -> best.put(call.command(), call));
    solutions.forEach(
        (command, solution) ->
            best.merge(
                command,
                solution.best(),
                (first, last) -> Solver.progress(last) >= Solver.progress(first) ? last : first));
    return new Exploration(
        judged,
        calls.stream().filter(call -> wanted.contains(call.command())).distinct().toList(),
        best,
        judged.stream().filter(solver::wasStopped).toList());
  }

  private void goFurther(List<Command> judged) {
    takeScenarios();
    buildState(
        ofStage(Stage.SET_UP).stream()
            .sorted(Comparator.comparing(command -> command.path().size()))
            .toList(),
        1);
    scout();
    Setting empty = setting;
    buildState(
        ofStage(Stage.CREATE).stream()
            .sorted(Comparator.comparing(Stage::rank))
            .limit(MAX_TRIED_AS_STEPS)
            .toList(),
        MAX_STEPS);
    Futures.each(ofStage(Stage.LIST), list -> solver.solve(values.draft(list, setting)))
        .forEach(solved -> solved.ifPresent(this::record));
    ofStage(Stage.LIST).forEach(this::learnIds);
    List<Visit> visits = Futures.each(judged, command -> visit(command, empty));
    visits.forEach(visit -> visit.solved().ifPresent(this::record));
    visits.forEach(visit -> calls.addAll(visit.others()));
    failTheServer(judged.stream().map(solutions::get).filter(Objects::nonNull).toList());
  }

  /** All that needs no other command's result, so that one which waits holds up no other. */
  private Visit visit(Command command, Setting empty) {
    Optional<Solver.Solution> solved =
        Stage.of(command) == Stage.LIST || hasWorked(command)
            ? Optional.empty()
            : solver.solve(values.draft(command, setting));
    return new Visit(
        solved,
        Stream.concat(Stream.ofNullable(solutions.get(command)), solved.stream())
            .reduce(Explorer::further)
            .stream()
            .flatMap(
                solution ->
                    Stream.concat(
                        onEmptyState(solution, empty).stream(),
                        provocations.missingInput(solution)))
            .toList());
  }

  private List<Command> findCallable() {
    CommandTree tree = tool.commands();
    Stream<Command> root =
        Stream.of(tree.root()).filter(top -> !tree.hasSubcommands() || top.takesFreeOperand());
    return Stream.concat(root, tree.subcommands().filter(Command::isLeaf))
        .filter(command -> tool.scope().allows(command.path()))
        .toList();
  }

  private List<Command> judged(List<Command> commands) {
    return commands.stream().filter(command -> tool.scope().selects(command.path())).toList();
  }

  private List<Command> ofStage(Stage stage) {
    return callable.get().stream().filter(command -> Stage.of(command) == stage).toList();
  }

  private List<Call> callEachOnce() {
    List<Command> commands = judged(callable.get());
    AtomicInteger called = new AtomicInteger();
    Function<Command, Optional<Call>> once =
        command -> {
          if (!tool.isWithin(TIME_SHARE_OF_FIRST_CALLS)) {
            return Optional.empty();
          }
          Optional<Call> call = solver.call(values.draft(command, Setting.EMPTY), Call.Aim.WORK);
          listener.called(called.incrementAndGet(), commands.size());
          return call;
        };
    return Futures.each(commands, once).stream().flatMap(Optional::stream).toList();
  }

  /** The scenarios give their variables and values, and the first that has a state gives that. */
  private void takeScenarios() {
    for (Trial trial : tool.trials().declared(Scenario.Kind.WRITE, Scenario.Kind.READ)) {
      Probe declared = trial.probe();
      boolean hasState = !Probe.of().startingLike(setting.probe()).equals(Probe.of());
      Probe shared = setting.probe().withOnlyEnv(declared.env()).withEnv(setting.probe().env());
      setting = new Setting(hasState ? shared : shared.startingLike(declared), setting.options());
      Arguments given = Arguments.of(trial.command(), declared.args());
      Draft draft =
          new Draft(
              trial.command(), setting, given.operands().stream().map(Value::naming).toList());
      for (Map.Entry<String, String> option : given.options().entrySet()) {
        draft = draft.with(option.getKey(), Value.of(option.getValue()));
      }
      values.learn(draft);
    }
  }

  /**
   * A command that fails is tried once more at the end, since it may need what a later one makes.
   */
  private void buildState(List<Command> commands, int maxSteps) {
    int steps = 0;
    Map<Command, Setting> failedIn = new HashMap<>();
    for (Command command : Stream.concat(commands.stream(), commands.stream()).toList()) {
      if (steps == maxSteps
          || hasWorked(command)
          || setting.equals(failedIn.put(command, setting))) {
        continue;
      }
      Optional<Solver.Solution> solved = solver.solve(values.draft(command, setting));
      solved.ifPresent(this::record);
      if (solved.isPresent()
          && solved.get().best().worked()
          && !Effects.beyond(solved.get().best().run(), tool.help()).isEmpty()) {
        setting = solved.get().draft().setting().after(solved.get().best().run());
        values.learn(solved.get().draft());
        values.learnIds(command, solved.get().best().run());
        steps++;
      }
    }
  }

  /** Where many commands fail with one message, one of them finds out for all what is wanted. */
  private void scout() {
    Map<String, List<Command>> byMessage =
        firstCalls.get().stream()
            .filter(
                call ->
                    call.run().failed()
                        || (call.run().stopped() && call.run().seen().traces().triedNetwork()))
            .collect(
                Collectors.groupingBy(
                    call -> call.run().stopped() ? "" : Quote.line(call.run().message()),
                    LinkedHashMap::new,
                    Collectors.mapping(Call::command, Collectors.toList())));
    byMessage.values().stream()
        .filter(commands -> commands.size() > 1)
        .sorted(Comparator.comparing(commands -> -commands.size()))
        .limit(MAX_SCOUTS)
        .flatMap(Explorer::scouts)
        .forEach(
            command ->
                solver
                    .solve(values.draft(command, setting))
                    .filter(solution -> Solver.progress(solution.best()) > 1)
                    .map(solution -> solution.draft().setting())
                    .ifPresent(
                        found ->
                            setting =
                                found.probe().backend() == null
                                    ? found
                                    : found.withServer(Backend.named("ok"))));
  }

  /** Those that need least. In a large tool, a few from different parts of it. */
  private static Stream<Command> scouts(List<Command> commands) {
    Comparator<Command> simplest =
        Comparator.comparing((Command each) -> Stage.of(each) != Stage.LIST)
            .thenComparing(each -> !each.needsNoArguments());
    Command first = Collections.min(commands, simplest);
    return Spread.of(
        commands.stream().filter(each -> simplest.compare(each, first) == 0).toList(),
        Math.min(MAX_SCOUTS + 1, 1 + commands.size() / 20))
        .stream();
  }

  private void record(Solver.Solution solution) {
    calls.addAll(solution.calls());
    solutions.merge(solution.draft().command(), solution, Explorer::further);
  }

  private static Solver.Solution further(Solver.Solution old, Solver.Solution fresh) {
    return Solver.progress(fresh.best()) >= Solver.progress(old.best()) ? fresh : old;
  }

  private boolean hasWorked(Command command) {
    Solver.Solution solution = solutions.get(command);
    return solution != null && solution.best().worked();
  }

  private void learnIds(Command list) {
    Solver.Solution solution = solutions.get(list);
    if (solution != null
        && solution.best().worked()
        && solution.best().run().ownRequests().isEmpty()) {
      try {
        values.learnIds(list, tool.json().inJsonMode(solution.best().trial()));
      } catch (MissingEvidence ignored) {
        // The other commands then go without its ids.
      }
    }
  }

  /** A read that worked with data is also tried where there is none. */
  private Optional<Call> onEmptyState(Solver.Solution solution, Setting empty) {
    Setting full = solution.draft().setting();
    return solution.best().isRead()
            && !Objects.equals(
                full.probe().surroundings().start(), empty.probe().surroundings().start())
            && solution.best().run().ownRequests().isEmpty()
        ? solver.call(
            solution
                .draft()
                .in(new Setting(full.probe().startingLike(empty.probe()), full.options())),
            Call.Aim.WORK)
        : Optional.empty();
  }

  private void failTheServer(List<Solver.Solution> found) {
    Set<Command> thorough =
        Set.copyOf(
            Spread.of(
                found.stream()
                    .filter(each -> !each.best().run().ownRequests().isEmpty())
                    .map(each -> each.draft().command())
                    .toList(),
                12));
    Futures.each(
            found,
            each -> provocations.failingServer(each, thorough.contains(each.draft().command())))
        .forEach(calls::addAll);
  }
}
