package dev.anc.cli.options;

import dev.anc.scorecard.Leaderboard;
import picocli.CommandLine.Option;

/** The order of a leaderboard. */
public final class SortOption {
  @Option(
      names = "--sort",
      paramLabel = "FIGURE",
      converter = Choices.Orders.class,
      completionCandidates = Choices.Orders.class,
      description =
          "What a leaderboard ranks by, one of: ${COMPLETION-CANDIDATES}. Default: score.")
  public Leaderboard.Order order = Leaderboard.Order.SCORE;
}
