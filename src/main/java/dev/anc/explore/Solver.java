package dev.anc.explore;

import dev.anc.evidence.Proof;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Probe;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Calls one command, and repairs the call until it works or no repair is left. */
record Solver(Caller caller, Controls controls, List<Repair> repairs) {
  /** For one command in one state, the first call included. */
  private static final int MAX_CALLS = 7;

  Optional<Solution> solve(Draft first) {
    return repaired(first).map(solution -> asAFilter(solution).orElse(solution));
  }

  Optional<Call> call(Draft draft) {
    return caller.call(draft, Call.Aim.WORK).map(call -> controls.assessed(draft, call));
  }

  /** A command that had nothing to work on is a filter if text on stdin changes its answer. */
  private Optional<Solution> asAFilter(Solution unfed) {
    Call before = unfed.best();
    if (!mayWantInput(unfed.draft(), before)) {
      return Optional.empty();
    }
    Draft fed = unfed.draft().fed();
    return caller
        .call(fed, Call.Aim.WORK)
        .filter(call -> !Sameness.isSameAnswer(call.run(), before.run()))
        .flatMap(call -> repaired(fed))
        .map(unfed::followedBy);
  }

  private static boolean mayWantInput(Draft draft, Call call) {
    return draft.input().isEmpty()
        && draft.values().allMatch(value -> value.files().isEmpty())
        && (call.progress() == Progress.ENDED || call.progress() == Progress.FAILED)
        && !call.proof().isOfFailure()
        && call.proof() != Proof.WAITS
        && !call.run().seen().traces().triedNetwork()
        && call.diagnosis().question().isEmpty()
        && !Intent.isInteractive(call.command())
        && !Intent.runsAProgram(call.command());
  }

  private Optional<Solution> repaired(Draft first) {
    Set<Probe> tried = new HashSet<>();
    Solution solution = null;
    Optional<Draft> next = Optional.of(first);
    while (next.isPresent() && tried.size() < MAX_CALLS) {
      Draft draft = next.get();
      tried.add(draft.probe());
      Optional<Call> made = call(draft);
      if (made.isEmpty()) {
        break;
      }
      Call call = made.get();
      solution =
          solution == null
              ? new Solution(draft, call)
              : solution.followedBy(new Solution(draft, call));
      boolean isSettled =
          (call.worked() && call.diagnosis().question().isEmpty())
              || (call.run().stopped() && !call.run().seen().traces().triedNetwork());
      next = isSettled ? Optional.empty() : repair(draft, call, tried);
    }
    return Optional.ofNullable(solution);
  }

  private Optional<Draft> repair(Draft draft, Call call, Set<Probe> tried) {
    for (Repair repair : repairs) {
      Optional<Draft> fresh =
          repair.of(draft, call).filter(each -> !tried.contains(each.probe())).findFirst();
      if (fresh.isPresent()) {
        return fresh;
      }
    }
    return Optional.empty();
  }
}
