package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Complaints;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Manner;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.Trial;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Calls one command, and repairs the call until it works or no repair is left. */
final class Solver {
  private static final int MAX_CALLS = 7;
  private static final Pattern WANTS_GIT =
      Words.prose(
          "not (?:in |inside |within |(?:appear|seem) to be )?a (?:valid )?git (?:repo|project|work|dir)|git repo\\w* (?:not found|is required)|no git repo|no working copy|not under version control|(?:find|inside|within|in) a git (?:repo|project)");

  /** The call that got furthest, and every call on the way to it. */
  record Solution(Draft draft, Call best, List<Call> calls) {
    /** A later call is the better one if it gets further, or as far with another answer. */
    Solution followedBy(Solution later) {
      int gain = progress(later.best) - progress(best);
      Solution better = gain > 0 || (gain == 0 && !isSameAnswer(later.best, best)) ? later : this;
      return new Solution(
          better.draft, better.best, Stream.concat(calls.stream(), later.calls.stream()).toList());
    }
  }

  private final Behavior tool;
  private final Values values;
  private final Set<Command> stopped = ConcurrentHashMap.newKeySet();

  Solver(Behavior tool, Values values) {
    this.tool = tool;
    this.values = values;
  }

  /** Whether one of anc's limits has stopped a call of this command. */
  boolean wasStopped(Command command) {
    return stopped.contains(command);
  }

  /** Empty if there was no time for the call, or a limit stopped it. */
  Optional<Call> call(Draft draft, Call.Aim aim) {
    Command command = draft.command();
    if (stopped.contains(command)) {
      return Optional.empty();
    }
    Probe probe =
        Stage.of(command).buildsState()
            ? draft.probe().with(Surroundings.Trait.KEPT)
            : draft.probe();
    if (probe.wantsStandIn() && !tool.hasStandIn()) {
      return Optional.empty();
    }
    try {
      Run run = tool.run(probe);
      // One that is busy writing files, as an installer is, has not hung; it only takes too long to
      // explore.
      if (run.seen().ending() == Observation.Ending.STILL_BUSY && !run.seen().changes().isEmpty()) {
        stopped.add(command);
        return Optional.empty();
      }
      return Optional.of(new Call(command, run, aim));
    } catch (MissingEvidence cutOff) {
      if (tool.isWithin(1)) {
        stopped.add(command);
      }
      return Optional.empty();
    }
  }

  Optional<Solution> solve(Draft first) {
    return repaired(first).map(solution -> asAFilter(solution).orElse(solution));
  }

  /** A command that had nothing to work on is a filter if text on stdin changes its answer. */
  private Optional<Solution> asAFilter(Solution unfed) {
    Call before = unfed.best();
    if (!mayWantInput(unfed.draft(), before)) {
      return Optional.empty();
    }
    Draft fed = unfed.draft().fed();
    return call(fed, Call.Aim.WORK)
        .filter(call -> before.worked() ? !call.run().out().isBlank() : !isSameAnswer(call, before))
        .flatMap(call -> repaired(fed))
        .map(unfed::followedBy);
  }

  private static boolean mayWantInput(Draft draft, Call call) {
    Run run = call.run();
    return draft.input().isEmpty()
        && draft.values().allMatch(value -> value.files().isEmpty())
        && (call.worked()
            ? run.out().isBlank() && Effects.lasting(run).isEmpty()
            : progress(call) == 1)
        && !run.seen().traces().triedNetwork()
        && Symptoms.question(run).isEmpty()
        && !Manner.isInteractive(call.command())
        && !Manner.runsAProgram(call.command());
  }

  private static boolean isSameAnswer(Call one, Call other) {
    return one.run().exitCode() == other.run().exitCode()
        && one.run()
            .text()
            .replaceAll("\\d+", "0")
            .equals(other.run().text().replaceAll("\\d+", "0"));
  }

  private Optional<Solution> repaired(Draft first) {
    Set<Probe> tried = new HashSet<>();
    Solution solution = null;
    Optional<Draft> next = Optional.of(first);
    while (next.isPresent() && tried.size() < MAX_CALLS) {
      Draft draft = next.get();
      tried.add(draft.probe());
      Optional<Call> made = call(draft, Call.Aim.WORK);
      if (made.isEmpty()) {
        break;
      }
      Call call = made.get();
      Solution alone = new Solution(draft, call, List.of(call));
      solution = solution == null ? alone : solution.followedBy(alone);
      boolean isSettled =
          (call.worked() && Symptoms.question(call.run()).isEmpty())
              || (call.run().stopped() && !call.run().seen().traces().triedNetwork());
      next = isSettled ? Optional.empty() : repair(draft, call.run(), tried);
    }
    return Optional.ofNullable(solution);
  }

  /** How far a call got: turned down by the parser, failed, reached its server, or worked. */
  static int progress(Call call) {
    if (call.worked()) {
      return 3;
    }
    return !call.run().ownRequests().isEmpty() || call.run().stopped()
        ? 2
        : Complaints.isBadUsage(call.run()) ? 0 : 1;
  }

  private Optional<Draft> repair(Draft draft, Run run, Set<Probe> tried) {
    Hints hints = new Hints(draft.command(), run);
    Repairs repairs = new Repairs(values, draft, run, hints);
    Predicate<Draft> isNew = repaired -> !tried.contains(repaired.probe());
    return repairs
        .plain()
        .filter(repaired -> !hints.says(WANTS_GIT))
        .filter(isNew)
        .findFirst()
        .or(() -> prepared(draft, run, hints).filter(isNew))
        .or(() -> repairs.tentative().filter(isNew).findFirst());
  }

  /** The same call after the step that its error asks for. */
  private Optional<Draft> prepared(Draft draft, Run run, Hints hints) {
    Setting setting = draft.setting();
    List<Probe> steps = new ArrayList<>();
    if (hints.says(WANTS_GIT)) {
      steps.add(Trial.GIT_REPOSITORY.startingLike(setting.probe()));
    }
    for (List<String> args : Complaints.isBadUsage(run) ? List.<List<String>>of() : hints.calls()) {
      Command suggested = tool.commands().commandOf(args);
      if (!suggested.equals(draft.command())
          && tool.scope().allows(args)
          && tool.scope().allows(suggested.path())
          && !CommandRole.soundsDestructive(args)
          && !CommandRole.SIGN_IN.isPlayedBy(suggested)) {
        steps.add(
            args.equals(suggested.path())
                ? values.draft(suggested, setting).probe()
                : setting.probe().withArgs(args));
      }
    }
    List<List<String>> taken =
        tool.before(setting.probe()).stream().map(step -> step.probe().args()).toList();
    try {
      return steps.stream()
          .filter(step -> !taken.contains(step.args()))
          .limit(2)
          .map(step -> setting.after(tool.run(step.with(Surroundings.Trait.KEPT))))
          .filter(after -> !after.equals(setting))
          .findFirst()
          .map(draft::in);
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }
}
