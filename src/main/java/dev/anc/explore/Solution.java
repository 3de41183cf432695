package dev.anc.explore;

import dev.anc.evidence.Call;
import dev.anc.evidence.Progress;
import dev.anc.evidence.Sameness;
import java.util.List;
import java.util.stream.Stream;

/** The call of a command that got furthest, its draft, and every call on the way to it. */
record Solution(Draft draft, Call best, List<Call> calls) {
  Solution(Draft draft, Call call) {
    this(draft, call, List.of(call));
  }

  Progress progress() {
    return best.progress();
  }

  /** A later call is the better one if it gets further, or as far with another answer. */
  Solution followedBy(Solution later) {
    int gain = later.progress().compareTo(progress());
    Solution better =
        gain > 0 || (gain == 0 && !Sameness.isSameAnswer(later.best.run(), best.run()))
            ? later
            : this;
    return new Solution(
        better.draft, better.best, Stream.concat(calls.stream(), later.calls.stream()).toList());
  }

  /** The fresh one, unless this got further. */
  Solution or(Solution fresh) {
    return fresh.progress().atLeast(progress()) ? fresh : this;
  }
}
