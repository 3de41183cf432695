package dev.anc.explore;

import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Proof;
import dev.anc.probe.service.Exchange;
import java.util.ArrayList;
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
  private final Solver solver;
  private final List<Solution> solutions = new ArrayList<>();
  private final List<Call> answered = new ArrayList<>();
  private final Set<Command> steps = new HashSet<>();
  private Context context;

  Branch(Caller caller, Controls controls, Values values, Context context) {
    this.caller = caller;
    this.controls = controls;
    this.values = values;
    this.solver = new Solver(caller, controls, values);
    this.context = context;
  }

  /** One that starts here, and whose steps leave this one as it is. */
  Branch fork() {
    Branch fork = new Branch(caller, controls, values.copy(), context);
    fork.steps.addAll(steps);
    return fork;
  }

  Context context() {
    return context;
  }

  void moveTo(Context other) {
    context = other;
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
    int made = 0;
    Map<Command, Context> failedIn = new HashMap<>();
    Set<Command> done = new HashSet<>();
    for (Command command : Stream.concat(commands.stream(), commands.stream()).toList()) {
      if (made == maxSteps
          || done.contains(command)
          || context.equals(failedIn.put(command, context))) {
        continue;
      }
      Optional<Solution> solved = solve(command);
      solved.ifPresent(solutions::add);
      Optional<Solution> step = solved.map(this::orAnswered).filter(each -> each.best().worked());
      step.ifPresent(each -> done.add(command));
      if (step.filter(each -> leavesAState(each.best())).isPresent()) {
        take(step.get());
        made++;
      }
    }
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
    context = step.draft().context().after(step.best().run());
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
