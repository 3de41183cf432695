package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.evidence.Evidence;
import dev.anc.evidence.Framework;
import dev.anc.spec.Profile;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class EngineTest extends Judging {
  private static Check check(Rule.Builder rule, Supplier<Outcome> outcome) {
    return new Check(Layer.BEHAVIORAL, rule.fix("Mend it.").fix(Framework.COBRA, "In Go.")) {
      @Override
      public Outcome judge(Evidence evidence) {
        return outcome.get();
      }
    };
  }

  private static Outcome missed() {
    return new Outcome.Missed("bad\u001b\nthing", Confidence.HIGH, "true", List.of());
  }

  private static List<Result> run(
      Sample sample, Profile profile, Map<String, String> waivers, Check... checks) {
    try (Evidence evidence = sample.evidence((argv, probe, seen) -> {})) {
      return new Engine(evidence, profile, waivers).run(List.of(checks));
    }
  }

  @Test
  void aMissIsGradedByTierAndABrokenCheckIsOneRow() {
    List<Result> rows =
        run(
            tool(),
            null,
            Map.of(),
            check(Rule.must("p1-a", "A"), EngineTest::missed),
            check(
                Rule.must("p1-b", "B"),
                () -> {
                  throw new IllegalStateException("oops");
                }),
            check(Rule.should("p1-c", "C"), EngineTest::missed),
            check(Rule.may("p1-d", "D"), EngineTest::missed));
    assertThat(rows)
        .extracting(Result::status)
        .containsExactly(Status.FAIL, Status.ERROR, Status.WARN, Status.WARN);
    assertThat(rows.get(0).evidence()).isEqualTo("bad\\x1b thing");
    assertThat(rows.get(0).fix()).isEqualTo("Mend it.");
  }

  @Test
  void profilesAndWaiversSkip() {
    List<Result> rows =
        run(
            tool(),
            Profile.HUMAN_TUI,
            Map.of("p1-b", "It is a game."),
            check(Rule.must("p6-sigpipe", "A"), EngineTest::missed),
            check(Rule.must("p1-b", "B"), EngineTest::missed));
    assertThat(rows)
        .extracting(Result::skipReason)
        .containsExactly(SkipReason.SUPPRESSED, SkipReason.WAIVED);
    assertThat(rows)
        .extracting(Result::evidence)
        .containsExactly("suppressed by audit_profile: human-tui", "It is a game.");
  }

  @Test
  void theFixFitsTheFramework() {
    Sample cobra = tool().on("--anc*", "echo \"Error: unknown flag: $1\" >&2; exit 1");
    assertThat(
            run(cobra, null, Map.of(), check(Rule.must("p1-a", "A"), EngineTest::missed))
                .get(0)
                .fix())
        .isEqualTo("Mend it.\ncobra: In Go.");
  }
}
