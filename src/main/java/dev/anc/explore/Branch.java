package dev.anc.explore;

import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Proof;
import dev.anc.probe.service.Exchange;
import dev.anc.text.Futures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A state, with what was learnt on the way to it. It grows by one step after another. */
final class Branch {
  private final Caller caller;
  private final Controls controls;
  private final Values values;
  private final DeadEnds deadEnds;
  private final Solver solver;
  private final List<Solution> solutions = new ArrayList<>();
  private final List<Call> answered = new ArrayList<>();
  private final Set<Command> steps = new HashSet<>();
  private Context context;

  Branch(Caller caller, Controls controls, Values values, Context context) {
    this(caller, controls, values, context, new DeadEnds());
  }

  private Branch(
      Caller caller, Controls controls, Values values, Context context, DeadEnds deadEnds) {
    this.deadEnds = deadEnds;
    this.caller = caller;
    this.controls = controls;
    this.values = values;
    this.solver = new Solver(caller, controls, values, deadEnds);
    this.context = context;
  }

  /** One that starts here, and whose steps leave this one as it is. */
  Branch fork() {
    Branch fork = new Branch(caller, controls, values.copy(), context, deadEnds.copy());
    fork.steps.addAll(steps);
    return fork;
  }

  Context context() {
    return context;
  }

  void moveTo(Context other) {
    if (!other.equals(context)) {
      deadEnds.forget();
    }
    context = other;
  }

  /** Keeps what the search for one command can tell the next ones. None may be under way. */
  void learn(Solution solution) {
    deadEnds.learn(solution);
    values.memory().learnSample(solution);
    solution.steps().stream()
        .map(Solution::best)
        .sorted(Comparator.comparing(call -> !call.worked()))
        .forEach(values.memory()::learnLessons);
  }

  Values values() {
    return values;
  }

  Solver solver() {
    return solver;
  }

  Optional<Solution> solve(Command command) {
    return solver.solve(command, context);
  }

  /** The call that solving starts with. */
  Optional<Call> call(Command command) {
    return caller.call(values.draft(command, context), Call.Aim.WORK);
  }

  /** What came of each command that was tried as a step of its own. */
  List<Solution> solutions() {
    return solutions;
  }

  /** Its steps that worked only with answers on a terminal. */
  List<Call> answered() {
    return answered;
  }

  /** Whether this command has made a part of its state. */
  boolean includes(Command command) {
    return steps.contains(command);
  }

  /**
   * A command that fails is tried once more at the end, since it may need what a later one makes.
   */
  void build(List<Command> commands, int maxSteps) {
    Set<Command> done = new HashSet<>();
    Set<Command> triedHere = new HashSet<>();
    Map<Command, Optional<Solution>> ahead = new HashMap<>();
    List<Command> turns = Stream.concat(commands.stream(), commands.stream()).toList();
    for (int turn = 0, made = 0; turn < turns.size() && made < maxSteps; turn++) {
      Command command = turns.get(turn);
      if (done.contains(command) || !triedHere.add(command)) {
        continue;
      }
      if (!ahead.containsKey(command)) {
        solveAhead(turns.stream().skip(turn).filter(each -> !done.contains(each)), ahead);
      }
      Optional<Solution> solved = ahead.getOrDefault(command, Optional.empty());
      solved.ifPresent(solutions::add);
      solved.ifPresent(this::learn);
      Optional<Solution> step = solved.map(this::orAnswered).filter(each -> each.best().worked());
      step.ifPresent(each -> done.add(command));
      if (step.filter(each -> leavesAState(each.best())).isPresent()) {
        take(step.get());
        made++;
        triedHere.clear();
        ahead.clear();
      }
    }
  }

  /**
   * Solves as many more commands at once as have left this state as it was. So a client, none of
   * whose commands changes it, is not called one command at a time, and at most half is in vain.
   */
  private void solveAhead(Stream<Command> coming, Map<Command, Optional<Solution>> solved) {
    List<Command> next =
        coming
            .distinct()
            .filter(command -> !solved.containsKey(command))
            .limit(Math.max(1, solved.size()))
            .toList();
    Futures.each(next, command -> Map.entry(command, solve(command)))
        .forEach(each -> solved.put(each.getKey(), each.getValue()));
  }

  /** The stand-in has records of its own for every call, but a user's mock may start empty. */
  private static boolean leavesAState(Call call) {
    return call.proof() == Proof.CHANGED_FILES
        || (call.proof() == Proof.CHANGED_SERVER
            && call.run().ownExchanges().stream()
                .anyMatch(each -> each.source() == Exchange.Source.MOCK));
  }

  /** Goes on from the state that this call left. */
  void take(Solution step) {
    moveTo(step.draft().context().after(step.best().run()));
    // A login makes no record, so its words and its one-time code name none.
    if (!CommandRole.SIGN_IN.isPlayedBy(step.draft().command())) {
      values.memory().learn(step.draft());
      values.memory().learnIds(step.draft().command(), step.best().run());
    }
    steps.add(step.draft().command());
  }

  private Solution orAnswered(Solution solution) {
    Optional<Solution> attended = new Attendance(caller, controls.habits()).withAnswers(solution);
    attended.ifPresent(each -> answered.add(each.best()));
    return attended.orElse(solution);
  }
}
