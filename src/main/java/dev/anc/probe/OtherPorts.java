package dev.anc.probe;

import dev.anc.probe.standin.PortUse;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Lets the stand-in server answer on ports besides its usual ones. A probe that is refused on some
 * is run again with the server there. That run counts only if it sends requests to them, so a tool
 * that listens itself or speaks another protocol is seen as if no server had been there.
 */
final class OtherPorts {
  private static final int MAX_ROUNDS = 3;
  private static final int MAX_AT_ONCE = 8;

  /** The other ports that are open in one run, and what that run did with ports. */
  static final class Round {
    private final Set<Integer> open;
    private final Set<Integer> refused = new HashSet<>();
    private final Set<Integer> asked = new HashSet<>();

    Round(Set<Integer> open) {
      this.open = Set.copyOf(open);
    }

    Set<Integer> open() {
      return open;
    }

    void note(PortUse use) {
      refused.addAll(use.refused());
      asked.addAll(use.asked());
    }
  }

  /** Runs the probe once. */
  @FunctionalInterface
  interface Attempt {
    Observation run(Round round) throws IOException, InterruptedException;
  }

  /** Where a client waited for the server to speak first. To try again would cost a timeout. */
  private final Set<Integer> silent = ConcurrentHashMap.newKeySet();

  Observation observe(Attempt attempt) throws IOException, InterruptedException {
    Round last = new Round(Set.of());
    Observation seen = attempt.run(last);
    Set<Integer> tried = new HashSet<>(silent);
    for (int rounds = 0; rounds < MAX_ROUNDS; rounds++) {
      Set<Integer> fresh =
          last.refused.stream()
              .filter(port -> port > 0 && !tried.contains(port))
              .sorted()
              .limit(MAX_AT_ONCE)
              .collect(Collectors.toSet());
      if (fresh.isEmpty()) {
        break;
      }
      tried.addAll(fresh);
      Round wider = new Round(union(last.open, fresh));
      Observation again = attempt.run(wider);
      Set<Integer> used = fresh.stream().filter(wider.asked::contains).collect(Collectors.toSet());
      if (used.isEmpty()) {
        if (seen.exited() && again.ending() == Observation.Ending.HUNG && fresh.size() == 1) {
          silent.addAll(fresh);
        }
        break;
      }
      boolean usedAll = used.equals(fresh);
      last = usedAll ? wider : new Round(union(last.open, used));
      seen = usedAll ? again : attempt.run(last);
    }
    return seen;
  }

  private static Set<Integer> union(Set<Integer> some, Set<Integer> others) {
    Set<Integer> all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}
