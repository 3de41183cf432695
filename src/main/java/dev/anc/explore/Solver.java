package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Proof;
import dev.anc.probe.Probe;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Calls one command, and repairs the call until it works or the {@link Search} has no repair left.
 */
final class Solver {
  /** From one start, the first call included. */
  private static final int MAX_CALLS = 12;

  /** What a scout finds serves many commands. */
  private static final int MAX_CALLS_OF_A_SCOUT = 30;

  private static final int MAX_CALLS_FROM_A_LATER_START = 4;

  /**
   * So many calls are not counted: a decoder names one field at a time, and each call of a tool
   * that looks for updates is also made with a server.
   */
  private static final int MAX_SPARED = 16;

  private final Caller caller;
  private final Controls controls;
  private final Values values;
  private final Repairs repairs;
  private final ShownStarts starts;
  private final DeadEnds deadEnds;

  /** What the starts of one command have in common. */
  private record Attempt(Repairs repairs, Watch watch, Set<Probe> tried) {}

  Solver(Caller caller, Controls controls, Values values, DeadEnds deadEnds) {
    this.caller = caller;
    this.controls = controls;
    this.values = values;
    this.deadEnds = deadEnds;
    this.repairs = Repairs.all(controls.tool(), values);
    this.starts = new ShownStarts(values, new SetUpRepairs(controls.tool(), values));
  }

  Optional<Solution> solve(Command command, Context context) {
    return solve(command, context, MAX_CALLS);
  }

  /** For a command that has had its search, in another state. */
  Optional<Solution> solveAgain(Command command, Context context) {
    return from(
        values.draft(command, context),
        MAX_CALLS / 2,
        new Attempt(repairs, Watch.blind(caller), new HashSet<>()));
  }

  Optional<Solution> scout(Command command, Context context) {
    return solve(command, context, MAX_CALLS_OF_A_SCOUT);
  }

  private Optional<Solution> solve(Command command, Context context, int maxCalls) {
    Attempt attempt = new Attempt(repairs, Watch.of(caller), new HashSet<>());
    Optional<Solution> found =
        from(values.draft(command, context), maxCalls, attempt)
            .map(first -> orWithASample(orWithAnOperand(first, attempt), attempt));
    if (found.isEmpty() || !mayGainFromOtherWords(found.get().best())) {
      return found;
    }
    Solution solution = found.get();
    // What the first start has found out about the tool, such as its config, holds for the others.
    Context known = solution.draft().context();
    // That may also have been a wrong guess.
    Stream<Draft> others =
        Stream.concat(
            starts.of(command, known),
            starts.of(command, context).limit(known.equals(context) ? 0 : 1));
    for (Iterator<Draft> shown = others.iterator();
        !solution.best().worked() && shown.hasNext(); ) {
      Draft start = shown.next();
      Solution sofar = solution;
      solution =
          attempt.tried().contains(start.probe())
              ? sofar
              : from(start, MAX_CALLS_FROM_A_LATER_START, attempt)
                  .map(sofar::orIfFurther)
                  .orElse(sofar);
    }
    return Optional.of(solution);
  }

  /** An answer that came from nothing may be an empty one, so real work is worth one more try. */
  private Solution orWithAnOperand(Solution solution, Attempt attempt) {
    Draft draft = solution.draft();
    if (solution.best().proof() != Proof.OWN_ANSWER
        || !draft.operands().isEmpty()
        || draft.places().isEmpty()) {
      return solution;
    }
    return from(values.withNextOperand(draft), MAX_CALLS_FROM_A_LATER_START, attempt)
        .filter(fuller -> fuller.best().worked() && fuller.best().proof() != Proof.OWN_ANSWER)
        .map(solution::followedBy)
        .orElse(solution);
  }

  /** A tool may take any bytes for its format, and a sample gives it something to work on. */
  private Solution orWithASample(Solution solution, Attempt attempt) {
    if (!solution.best().worked() || solution.draft().values().noneMatch(Value::isOfNoFormat)) {
      return solution;
    }
    return new InputRepairs(controls.tool(), values)
        .sample(solution.draft(), solution.best())
        .findFirst()
        .flatMap(draft -> from(draft, 1, attempt))
        .filter(real -> real.best().worked())
        .map(solution::followedBy)
        .orElse(solution);
  }

  private static boolean mayGainFromOtherWords(Call call) {
    return !call.worked()
        && call.progress() != Progress.REACHED_SERVER
        && !call.diagnosis().has(Need.OfTheMachine.class);
  }

  /** A short try from a start that is only a guess. Where it fails, it leaves no trace. */
  Optional<Solution> ifItWorks(Draft start, int maxCalls) {
    return from(
            start,
            maxCalls,
            new Attempt(repairs.withoutGuesses(), Watch.blind(caller), new HashSet<>()))
        .filter(solution -> solution.best().worked())
        .map(solution -> new Solution(solution.draft(), solution.best()));
  }

  Optional<Call> call(Draft draft) {
    return caller.call(draft, Call.Aim.WORK).map(call -> controls.assessed(draft, call));
  }

  private Optional<Solution> from(Draft start, int maxCalls, Attempt attempt) {
    Search search = new Search(attempt.repairs(), attempt.tried(), deadEnds);
    Solution solution = null;
    Optional<Draft> next = Optional.of(start);
    int spared = 0;
    for (int calls = 0;
        next.isPresent() && calls < maxCalls + Math.min(spared, MAX_SPARED);
        calls++) {
      Draft draft = next.get();
      attempt.tried().add(draft.probe());
      Optional<Call> made = call(draft).map(call -> attempt.watch().closer(draft, call));
      if (made.isEmpty()) {
        if (!caller.lacksAServer(draft)) {
          break;
        }
      } else if (search.hasNoUseForItsServer(made.get())) {
        spared++;
      } else {
        Solution step = new Solution(draft, made.get());
        spared += namesALesson(made.get()) ? 1 : 0;
        boolean isAGuess = search.add(step);
        solution =
            solution == null
                ? step
                : isAGuess ? solution.orIfFurther(step) : solution.followedBy(step);
        if (isSettled(made.get()) || hasHungTwice(solution)) {
          break;
        }
      }
      next = search.next();
    }
    return Optional.ofNullable(solution);
  }

  /** Each further guess at its server's answer would cost a whole deadline. */
  private static boolean hasHungTwice(Solution solution) {
    return solution.steps().stream()
            .map(step -> step.best().run())
            .filter(run -> run.stopped() && !run.ownRequests().isEmpty())
            .count()
        >= 2;
  }

  private static boolean namesALesson(Call call) {
    return call.diagnosis()
        .needs(Need.ServerAnswer.class)
        .anyMatch(need -> !need.named().isEmpty() || !need.property().isEmpty());
  }

  private static boolean isSettled(Call call) {
    return (call.worked() && call.diagnosis().question().isEmpty())
        || call.diagnosis().has(Need.MissingProgram.class)
        || (call.run().stopped() && !call.run().seen().traces().triedNetwork());
  }
}
