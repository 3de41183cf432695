package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Trial;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The calls after each command's first: those that set up and create, one after another, each in
 * the state that the last one left; then the lists, and all the others, on copies of that state,
 * each also with input that is missing; and at last those that use a server, with one that fails.
 */
final class Waves {
  /** Steps are made one after another, and each lengthens the way to a finding. */
  private static final int MAX_STEPS = 8;

  private static final int MAX_TRIED_AS_STEPS = 24;
  private static final int MAX_SCOUTS = 3;
  private static final int WITH_EVERY_FAILURE = 12;

  /** What came of making a command work, and the calls that were derived from that. */
  private record Visit(Optional<Solution> solved, List<Call> others) {}

  private final Behavior tool;
  private final List<Command> callable;
  private final Values values;
  private final Solver solver;
  private final Provocations provocations;
  private final List<Call> calls = new ArrayList<>();
  private final Map<Command, Solution> solutions = new LinkedHashMap<>();
  private Context context = Context.EMPTY;

  Waves(Behavior tool, List<Command> callable, Values values, Caller caller, Controls controls) {
    this.tool = tool;
    this.callable = callable;
    this.values = values;
    this.solver = new Solver(caller, controls, Repairs.all(tool, values));
    this.provocations = new Provocations(caller, controls, values);
  }

  Stream<Call> calls() {
    return calls.stream();
  }

  Stream<Solution> solutions() {
    return solutions.values().stream();
  }

  void run(List<Command> judged, List<Call> firstCalls) {
    takeScenarios();
    buildState(
        ofStage(Stage.SET_UP).stream()
            .sorted(Comparator.comparing(command -> command.path().size()))
            .toList(),
        1);
    scout(firstCalls);
    Context empty = context;
    buildState(
        ofStage(Stage.CREATE).stream()
            .sorted(Comparator.comparing(Stage::rank))
            .limit(MAX_TRIED_AS_STEPS)
            .toList(),
        MAX_STEPS);
    Futures.each(ofStage(Stage.LIST), list -> solver.solve(values.draft(list, context)))
        .forEach(solved -> solved.ifPresent(this::record));
    ofStage(Stage.LIST).forEach(this::learnIds);
    List<Visit> visits = Futures.each(judged, command -> visit(command, empty));
    visits.forEach(visit -> visit.solved().ifPresent(this::record));
    visits.forEach(visit -> calls.addAll(visit.others()));
    failTheServer(judged.stream().map(solutions::get).filter(Objects::nonNull).toList());
  }

  /** All that needs no other command's result, so that one which waits holds up no other. */
  private Visit visit(Command command, Context empty) {
    Optional<Solution> solved =
        Stage.of(command) == Stage.LIST || hasWorked(command)
            ? Optional.empty()
            : solver.solve(values.draft(command, context));
    return new Visit(
        solved,
        Stream.concat(Stream.ofNullable(solutions.get(command)), solved.stream())
            .reduce(Solution::or)
            .stream()
            .flatMap(
                solution ->
                    Stream.concat(
                        onEmptyState(solution, empty).stream(),
                        provocations.missingInput(solution)))
            .toList());
  }

  private List<Command> ofStage(Stage stage) {
    return callable.stream().filter(command -> Stage.of(command) == stage).toList();
  }

  /** The scenarios give their variables and values, and the first that has a state gives that. */
  private void takeScenarios() {
    for (Trial trial : tool.trials().declared(Scenario.Kind.WRITE, Scenario.Kind.READ)) {
      Probe declared = trial.probe();
      Probe shared = context.probe().withOnlyEnv(declared.env()).withEnv(context.probe().env());
      context =
          new Context(
              context.isEmpty() ? shared.startingLike(declared) : shared, context.options());
      Arguments given = Arguments.of(trial.command(), declared.args());
      Draft draft =
          new Draft(
              trial.command(), context, given.operands().stream().map(Value::naming).toList());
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
    Map<Command, Context> failedIn = new HashMap<>();
    for (Command command : Stream.concat(commands.stream(), commands.stream()).toList()) {
      if (steps == maxSteps
          || hasWorked(command)
          || context.equals(failedIn.put(command, context))) {
        continue;
      }
      Optional<Solution> solved = solver.solve(values.draft(command, context));
      solved.ifPresent(this::record);
      if (solved.isPresent() && solved.get().best().proof() == Proof.CHANGED_FILES) {
        context = solved.get().draft().context().after(solved.get().best().run());
        values.learn(solved.get().draft());
        values.learnIds(command, solved.get().best().run());
        steps++;
      }
    }
  }

  /** Where many commands fail with one message, one of them finds out for all what is wanted. */
  private void scout(List<Call> firstCalls) {
    Map<String, List<Command>> byMessage =
        firstCalls.stream()
            .filter(
                call ->
                    call.run().stopped()
                        ? call.run().seen().traces().triedNetwork()
                        : !call.completed() && !call.showedHelp())
            .collect(
                Collectors.groupingBy(
                    call -> call.run().stopped() ? "" : Quote.line(call.run().message()),
                    LinkedHashMap::new,
                    Collectors.mapping(Call::command, Collectors.toList())));
    byMessage.values().stream()
        .filter(commands -> commands.size() > 1)
        .sorted(Comparator.comparing(commands -> -commands.size()))
        .limit(MAX_SCOUTS)
        .flatMap(Waves::scouts)
        .forEach(
            command ->
                solver
                    .solve(values.draft(command, context))
                    .filter(solution -> solution.progress().atLeast(Progress.REACHED_SERVER))
                    .map(solution -> solution.draft().context())
                    .ifPresent(
                        found ->
                            context =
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

  private void record(Solution solution) {
    calls.addAll(solution.calls());
    solutions.merge(solution.draft().command(), solution, Solution::or);
  }

  private boolean hasWorked(Command command) {
    Solution solution = solutions.get(command);
    return solution != null && solution.best().worked();
  }

  private void learnIds(Command list) {
    Solution solution = solutions.get(list);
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
  private Optional<Call> onEmptyState(Solution solution, Context empty) {
    Context full = solution.draft().context();
    return solution.best().isRead()
            && !Objects.equals(
                full.probe().surroundings().start(), empty.probe().surroundings().start())
            && solution.best().run().ownRequests().isEmpty()
        ? solver.call(
            solution
                .draft()
                .in(new Context(full.probe().startingLike(empty.probe()), full.options())))
        : Optional.empty();
  }

  private void failTheServer(List<Solution> found) {
    Set<Command> thorough =
        Set.copyOf(
            Spread.of(
                found.stream()
                    .filter(each -> !each.best().run().ownRequests().isEmpty())
                    .map(each -> each.draft().command())
                    .toList(),
                WITH_EVERY_FAILURE));
    Futures.each(
            found,
            each -> provocations.failingServer(each, thorough.contains(each.draft().command())))
        .forEach(calls::addAll);
  }
}
