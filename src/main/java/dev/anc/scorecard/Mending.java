package dev.anc.scorecard;

import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import java.util.List;

/**
 * Tells whether a finding that is gone from a row was looked for in the place where it had been.
 */
record Mending(Scorecard baseline, Scorecard card) {
  /**
   * Its set-up must have worked again, and its check must have got as far with its command. One
   * that shows only by chance is never known to be gone.
   */
  boolean wasReached(Finding finding, Result row) {
    if (finding.rank().byChance()) {
      return false;
    }
    Result.Reached reach = row.reach();
    boolean hasAVerdict = row.status().isJudged() || row.skipReason() == SkipReason.NOT_APPLICABLE;
    if (finding.steps().isEmpty() || reach == null) {
      return hasAVerdict && (finding.steps().isEmpty() || !hasLostGround(finding));
    }
    return (reach.commands().contains(finding.command())
            || (finding.command().isEmpty() && hasAVerdict))
        && !hasLostGround(finding);
  }

  private boolean hasLostGround(Finding finding) {
    Explored now = card.run().explored();
    Explored then = baseline.run().explored();
    if (now == null || finding.needs() != Finding.Needs.EXPLORING) {
      return false;
    }
    List<String> setUp = finding.steps().subList(0, finding.steps().size() - 1);
    return now.outcomes().stream()
        .filter(outcome -> !outcome.worked())
        .anyMatch(
            outcome ->
                outcome.command().equals(finding.command())
                    ? outcome.wasHindered()
                        || (then != null
                            && then.outcome(outcome.command())
                                .filter(old -> old.gotFurtherThan(outcome))
                                .isPresent())
                    : !outcome.command().isEmpty()
                        && setUp.stream().anyMatch(step -> calls(step, outcome.command())));
  }

  /** A step is a shell line, in which the command's words stand behind the tool's name. */
  private static boolean calls(String step, String command) {
    return !step.contains("git init -q") && (step + " ").contains(" " + command + " ");
  }
}
