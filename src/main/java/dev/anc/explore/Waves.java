package dev.anc.explore;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Trial;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Futures;
import dev.anc.text.Spread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The calls after each command's first: those that build the {@link States}; then the lists, and
 * all the others, on copies of their state, each also with input that is missing; and at last those
 * that use a server, with one that fails.
 */
final class Waves {
  private static final int MAX_PARTNERS = 4;

  /** So many commands are solved first, then so many more, and then all the rest. */
  private static final List<Integer> PIONEERS = List.of(6, 18, Integer.MAX_VALUE);

  private final Behavior tool;
  private final List<Command> callable;
  private final Caller caller;
  private final Controls controls;
  private final Branch trunk;
  private final States states;
  private final Provocations provocations;
  private final List<Call> calls = new ArrayList<>();
  private final List<Call> attended = new ArrayList<>();
  private final Map<Command, Solution> solutions = new LinkedHashMap<>();

  Waves(List<Command> callable, Values values, Caller caller, Controls controls) {
    this.tool = controls.tool();
    this.callable = callable;
    this.caller = caller;
    this.controls = controls;
    this.trunk = new Branch(caller, controls, values, Context.EMPTY);
    this.states = new States(callable, trunk);
    this.provocations = new Provocations(caller, controls, values);
  }

  Stream<Call> calls() {
    return calls.stream();
  }

  Stream<Solution> solutions() {
    return solutions.values().stream();
  }

  /** The calls that worked, but not in the way that the checks can judge. */
  Stream<Call> attended() {
    return Stream.concat(
        states.all().stream().flatMap(branch -> branch.answered().stream()), attended.stream());
  }

  /**
   * A saved call that still works stands for its command, so that a gate compares the same calls.
   */
  void run(List<Command> judged, List<Call> firstCalls, SavedCalls saved) {
    List<Command> wanted = Stream.concat(judged.stream(), partnersOf(judged)).toList();
    List<Solution> tried =
        Futures.each(wanted, saved::of).stream().flatMap(Optional::stream).toList();
    List<Solution> known = tried.stream().filter(each -> each.best().worked()).toList();
    boolean isAllKnown =
        !tool.scope().subcommands().isEmpty()
            && known.stream().map(each -> each.draft().command()).toList().containsAll(judged);
    Context empty = isAllKnown ? solveFrom(known, judged) : solve(judged, wanted, firstCalls);
    // One that fails now is judged too, even where another call of its command works.
    tried.forEach(each -> calls.add(each.best()));
    known.forEach(this::record);
    List<Solution> found = judged.stream().map(solutions::get).filter(Objects::nonNull).toList();
    // A call that waits for a person leaves the processors to the others.
    CompletableFuture<List<Call>> attending = Futures.beside(() -> attend(found));
    Futures.each(
            found,
            each ->
                Stream.concat(onEmptyState(each, empty).stream(), provocations.missingInput(each))
                    .toList())
        .forEach(calls::addAll);
    calls.addAll(provocations.failingServers(found));
    attended.addAll(Futures.join(attending));
  }

  /** Where only some commands are judged, those beside them that may make or show their records. */
  private Stream<Command> partnersOf(List<Command> judged) {
    Set<Resource> resources = judged.stream().map(Resource::of).collect(Collectors.toSet());
    return callable.stream()
        .filter(
            command ->
                !judged.contains(command)
                    && resources.contains(Resource.of(command))
                    && (Stage.of(command) != Stage.USE || CommandRole.READ.isPlayedBy(command)))
        .limit(MAX_PARTNERS);
  }

  /**
   * No state has to be searched for. The calls that fail on the way are made too, since they show
   * faults.
   */
  private Context solveFrom(List<Solution> known, List<Command> judged) {
    Futures.each(
            known.stream().filter(each -> judged.contains(each.draft().command())).toList(),
            each ->
                trunk
                    .solver()
                    .solve(
                        each.draft().command(),
                        new Context(
                            Probe.of().startingLike(each.draft().context().probe()), Map.of())))
        .forEach(solved -> solved.ifPresent(this::record));
    return Context.EMPTY;
  }

  /** Returns the state that is set up and has no records. */
  private Context solve(List<Command> judged, List<Command> wanted, List<Call> firstCalls) {
    takeScenarios();
    getPastTheFirstRun(firstCalls);
    states.setUp(firstCalls, tool.commands());
    if (!Scouts.send(trunk, firstCalls)) {
      states.signIn(firstCalls);
    }
    Context empty = trunk.context();
    states.fill(judged);
    states.all().forEach(branch -> branch.solutions().forEach(this::record));
    List<Command> lists =
        callable.stream()
            .filter(list -> Stage.of(list) == Stage.LIST)
            .filter(
                list ->
                    judged.stream().anyMatch(command -> states.of(command).equals(states.of(list))))
            .toList();
    Set<Command> asking = askingAServer(lists);
    // The ids that a local list shows serve the other commands, so those wait for it.
    List<Command> local = lists.stream().filter(list -> !asking.contains(list)).toList();
    search(local);
    local.forEach(this::learnIds);
    search(
        Stream.concat(lists.stream(), wanted.stream())
            .distinct()
            .filter(command -> !local.contains(command))
            .toList());
    LaterTries later = new LaterTries(callable, solutions, states, caller);
    solveAll(judged, later::whereOthersReachedAServer);
    solveAll(judged, later::afterItsCounterpart);
    solveAll(judged, later::withALoan);
    solveAll(judged, later::afterAnyOther);
    return empty;
  }

  /** A few from all parts of the tool go ahead, and the others gain by what came of them. */
  private void search(List<Command> commands) {
    List<Command> left =
        new ArrayList<>(commands.stream().filter(each -> !hasWorked(each)).toList());
    for (int count : PIONEERS) {
      List<Command> wave = List.copyOf(Spread.of(left, count));
      left.removeAll(wave);
      for (Optional<Solution> solved : Futures.each(wave, each -> states.of(each).solve(each))) {
        solved.ifPresent(this::record);
        solved.ifPresent(each -> states.of(each.draft().command()).learn(each));
      }
    }
  }

  /** Nothing is learnt during a wave, so that the order of its calls changes nothing. */
  private void solveAll(List<Command> commands, Function<Command, Optional<Solution>> way) {
    Futures.each(commands.stream().filter(command -> !hasWorked(command)).toList(), way)
        .forEach(solved -> solved.ifPresent(this::record));
  }

  private Set<Command> askingAServer(List<Command> commands) {
    return Futures.each(commands, command -> states.of(command).call(command)).stream()
        .flatMap(Optional::stream)
        .filter(call -> !call.run().ownRequests().isEmpty())
        .map(Call::command)
        .collect(Collectors.toSet());
  }

  private List<Call> attend(List<Solution> found) {
    Attendance attendance = new Attendance(caller, controls.habits());
    Set<Command> done = attended().map(Call::command).collect(Collectors.toSet());
    List<Solution> failed =
        found.stream()
            .filter(each -> !each.best().worked() && !done.contains(each.draft().command()))
            .toList();
    return Futures.each(failed, attendance::of).stream().flatMap(Optional::stream).toList();
  }

  /**
   * What a tool says and does only when it runs for the first time hides each command's own work.
   */
  private void getPastTheFirstRun(List<Call> firstCalls) {
    firstCalls.stream()
        .filter(
            call ->
                trunk.context().isEmpty()
                    && call.completed()
                    && call.probe().surroundings().files().isEmpty())
        .filter(
            call ->
                controls.habits().ownChanges(call.run()).isEmpty()
                    && !Effects.lasting(call.run()).isEmpty())
        .limit(1)
        .flatMap(call -> caller.keptIfItSaysMore(call.probe()).stream())
        .forEach(run -> trunk.moveTo(trunk.context().after(run)));
  }

  /** The scenarios give their variables and values, and the first that has a state gives that. */
  private void takeScenarios() {
    for (Trial trial : tool.trials().declared(Scenario.Kind.WRITE, Scenario.Kind.READ)) {
      Context context = trunk.context();
      Probe declared = trial.probe();
      Probe shared = context.probe().withOnlyEnv(declared.env()).withEnv(context.probe().env());
      trunk.moveTo(
          new Context(
              context.isEmpty() ? shared.startingLike(declared) : shared, context.options()));
      Arguments given = Arguments.of(trial.command(), declared.args());
      Draft draft =
          new Draft(
              trial.command(),
              trunk.context(),
              given.operands().stream().map(Value::naming).toList());
      for (Map.Entry<String, String> option : given.options().entrySet()) {
        draft = draft.with(option.getKey(), Value.of(option.getValue()));
      }
      trunk.values().memory().learn(draft);
    }
  }

  private void record(Solution solution) {
    solution.steps().forEach(step -> calls.add(step.best()));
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
      Memory memory = states.of(list).values().memory();
      try {
        memory.learnIds(list, tool.json().inJsonMode(solution.best().trial()));
      } catch (MissingEvidence ignored) {
        // The other commands then go without the ids of its JSON.
      }
      memory.learnLastRow(solution.best());
    }
  }

  /** A read that worked with data is also tried where there is none. */
  private Optional<Call> onEmptyState(Solution solution, Context empty) {
    Context full = solution.draft().context();
    return solution.best().isRead()
            && !Objects.equals(
                full.probe().surroundings().start(), empty.probe().surroundings().start())
            && solution.best().run().ownRequests().isEmpty()
        ? trunk
            .solver()
            .call(
                solution
                    .draft()
                    .in(new Context(full.probe().startingLike(empty.probe()), full.options())))
        : Optional.empty();
  }
}
