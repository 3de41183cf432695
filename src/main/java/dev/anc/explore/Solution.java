package dev.anc.explore;

import dev.anc.diagnose.Need;
import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Sameness;
import java.util.List;
import java.util.stream.Stream;

/**
 * The call of a command that got furthest, with its draft.
 *
 * @param others every call on the way to it, where there was more than one
 */
record Solution(Draft draft, Call best, List<Solution> others) {
  Solution(Draft draft, Call call) {
    this(draft, call, List.of());
  }

  /**
   * To end well is no progress for a call that has yet to get the server which it tried to reach.
   */
  Progress progress() {
    boolean lacksItsServer =
        best.probe().backend() == null && best.run().seen().traces().triedNetwork();
    return best.progress() == Progress.ENDED && lacksItsServer ? Progress.FAILED : best.progress();
  }

  /** Each call by itself, in the order in which they were made. */
  List<Solution> steps() {
    return others.isEmpty() ? List.of(this) : others;
  }

  /**
   * A later call is the better one if it gets further, or as far by giving what the earlier one
   * asked for. A mere guess that fails otherwise would hide what the command needs.
   */
  Solution followedBy(Solution later) {
    int gain = later.progress().compareTo(progress());
    boolean movesOn =
        !Sameness.isSameAnswer(later.best.run(), best.run())
            && best.diagnosis().needs().stream()
                .limit(1)
                .anyMatch(need -> !later.best.diagnosis().needs().contains(need));
    boolean gaveTooMuch = later.best.diagnosis().has(Need.FewerOperands.class);
    return with(
        later, gain > 0 || (gain == 0 && ((movesOn && !gaveTooMuch) || later.best.worked())));
  }

  /** With a later call that was a mere guess. */
  Solution orIfFurther(Solution later) {
    return with(later, later.progress().compareTo(progress()) > 0 || later.best.worked());
  }

  private Solution with(Solution later, boolean isBetter) {
    Solution better = isBetter ? later : this;
    return new Solution(
        better.draft,
        better.best,
        Stream.concat(steps().stream(), later.steps().stream()).toList());
  }

  /** The fresh one, unless this got further. */
  Solution or(Solution fresh) {
    return fresh.progress().atLeast(progress()) ? fresh : this;
  }
}
