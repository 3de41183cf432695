package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeaderboardTest {
  private static List<Integer> ranks(String... rowsOfEachTool) {
    Leaderboard board =
        new Leaderboard(
            Stream.of(rowsOfEachTool)
                .map(rows -> new Leaderboard.Entry(Card.ofLetters(rows).build(), ""))
                .toList(),
            List.of());
    return board.entries().stream().map(board::rank).toList();
  }

  @Test
  void equalScoresShareARankAndTheNextOneCountsThemAll() {
    assertThat(ranks("pf", "f", "p", "pw", "ppf", "pp", "ppff"))
        .containsExactly(1, 1, 3, 4, 4, 4, 7);
  }

  @Test
  void aToolAloneIsFirst() {
    assertThat(ranks("f")).containsExactly(1);
  }
}
