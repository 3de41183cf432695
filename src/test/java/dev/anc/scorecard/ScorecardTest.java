package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Confidence;
import dev.anc.check.Result;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.spec.Standard;
import dev.anc.spec.Tier;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScorecardTest {
  private static final List<String> SIGNALS =
      List.of("p1-non-interactive", "p2-json-output", "p7-quiet", "p6-no-color-behavioral");

  @Test
  void countsEachStatus() {
    Summary summary = Card.ofLetters("pppppwwwwfffsse").build().summary();

    assertThat(summary).isEqualTo(new Summary(5, 4, 3, 2, 1));
    assertThat(summary.total()).isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "sse, 0", "f, 0", "pse, 100", "pwf, 33", "ppw, 67", "pfffffff, 13"})
  void scoresTheJudgedRowsAndRoundsHalvesUp(String rows, int score) {
    assertThat(Card.ofLetters(rows).build().score()).isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "ps, 0", "pws, 1", "pwf, 2", "pe, 2", "we, 2"})
  void exitsByTheWorstRow(String rows, int code) {
    assertThat(Card.ofLetters(rows).build().exitCode()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({"V0_4, 2", "V0_6, 3"})
  void aCheckThatBrokeHasItsOwnCodeUnderTheNewStandard(Standard standard, int code) {
    Scorecard card = Card.ofLetters("pe").build().under(standard);
    assertThat(new Gate(null, null).decide(card, Optional.empty()).exitCode()).isEqualTo(code);
  }

  @Test
  void aRequirementIsVerifiedOnceByAnyJudgedRowAndUnderItsOwnTier() {
    Coverage coverage =
        Card.of(
                Row.of("p6-a", Status.PASS).covers("p6-must-sigpipe"),
                Row.of("p6-b", Status.FAIL).covers("p6-must-sigpipe", "p6-may-color-flag"),
                Row.of("p4-c", Status.WARN).covers("p4-must-try-parse", "p9-must-unknown"),
                Row.of("p7-d", Status.SKIP).covers("p7-should-verbose"),
                Row.of("p7-e", Status.ERROR).covers("p7-should-limit"))
            .build()
            .coverage();

    assertThat(coverage.must()).isEqualTo(new Coverage.Count(27, 2));
    assertThat(coverage.should()).isEqualTo(new Coverage.Count(20, 0));
    assertThat(coverage.may()).isEqualTo(new Coverage.Count(10, 1));
    assertThat(coverage.all()).isEqualTo(new Coverage.Count(57, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "pppp, AGENT_OPTIMIZED",
    "pppf, AGENT_OPTIMIZED",
    "pwfp, MIXED",
    "fffp, HUMAN_PRIMARY",
    "ffff, HUMAN_PRIMARY",
    "ppps, INSUFFICIENT_SIGNAL",
    "eppp, INSUFFICIENT_SIGNAL",
    "ppp, INSUFFICIENT_SIGNAL"
  })
  void theAudienceFollowsTheFourSignalsAlone(String signals, Audience audience) {
    Stream<Row> rows =
        IntStream.range(0, signals.length())
            .mapToObj(i -> Row.of(SIGNALS.get(i), Card.status(signals.charAt(i))));
    Stream<Row> others =
        Stream.of(
            Row.of("p3-help", Status.FAIL), Row.skip("p6-sigpipe", SkipReason.SUPPRESSED, ""));

    assertThat(Card.of(Stream.concat(rows, others).toArray(Row[]::new)).build().audience())
        .isEqualTo(audience);
  }

  @ParameterizedTest
  @CsvSource({"SUPPRESSED, SUPPRESSED", "WAIVED, INSUFFICIENT_SIGNAL"})
  void onlyAProfileSuppressesTheAudience(SkipReason reason, Audience audience) {
    assertThat(Card.of(Row.skip("p1-non-interactive", reason, "")).build().audience())
        .isEqualTo(audience);
  }

  @Test
  void ranksMissesByStatusThenConfidenceThenTier() {
    Scorecard card =
        Card.of(
                Row.of("p1-may", Status.WARN).tier(Tier.MAY),
                Row.of("p1-inferred", Status.FAIL).confidence(Confidence.LOW),
                Row.of("p2-should", Status.WARN),
                Row.of("p2-broken", Status.ERROR),
                Row.of("p3-declared", Status.FAIL).confidence(Confidence.MEDIUM),
                Row.of("p4-observed", Status.FAIL),
                Row.of("p4-met", Status.PASS),
                Row.of("p5-observed", Status.FAIL))
            .build();

    assertThat(card.rankedMisses())
        .extracting(Result::id)
        .containsExactly(
            "p4-observed", "p5-observed", "p3-declared", "p1-inferred", "p2-should", "p1-may");
  }
}
