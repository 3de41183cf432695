package dev.anc.scorecard;

import java.util.List;

/** The commands that worked in a baseline, and do not work now. */
record LostCommands(Scorecard baseline, Scorecard card) {
  /** {@code hindered} chooses between those that the machine kept from working, and the others. */
  List<Break> find(boolean hindered) {
    Explored now = card.run().explored();
    return now == null
        ? List.of()
        : now.outcomes().stream()
            .filter(
                outcome ->
                    !outcome.worked() && outcome.wasHindered() == hindered && didWork(outcome))
            .map(
                outcome ->
                    new Break(
                        Break.Kind.STOPPED_WORKING,
                        outcome.command(),
                        outcome.command(),
                        (outcome.command().isEmpty() ? "the tool" : "`" + outcome.command() + "`")
                            + " worked in the baseline, and now "
                            + outcome.seen()))
            .toList();
  }

  /**
   * Before format 1.2 any call that exited 0 could count as working. So there it must be the same
   * call that now fails.
   */
  private boolean didWork(CommandOutcome now) {
    Explored then = baseline.run().explored();
    if (then != null && !then.outcomes().isEmpty()) {
      return then.outcome(now.command()).filter(CommandOutcome::worked).isPresent();
    }
    List<String> call = baseline.callOf(now.command());
    return !call.isEmpty()
        && !Integer.valueOf(0).equals(now.exitCode())
        && (now.wasHindered() || now.steps().contains(call.get(call.size() - 1)));
  }
}
