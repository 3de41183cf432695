package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.check.Location;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.report.Format;
import dev.anc.report.ReportOptions;
import dev.anc.spec.Profile;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScorecardReaderTest {
  private static final Scorecard CARD =
      Card.of(
              Row.of("p1-a", Status.FAIL)
                  .covers("p1-must-env-var")
                  .evidence("é")
                  .fix("a\nb")
                  .repro("true")
                  .at(new Location("a b", 2, 3, "x")),
              Row.skip("code-b", SkipReason.SUPPRESSED, "suppressed by audit_profile: human-tui"),
              Row.of("anid-c", Status.PASS))
          .profile(Profile.HUMAN_TUI)
          .baseUrl("https://example.org/t")
          .build();

  private static Scorecard read(String text) {
    return ScorecardReader.read(text, "old.json", id -> Optional.empty());
  }

  @ParameterizedTest
  @EnumSource
  void whatWasWrittenOpensWhole(SchemaVersion version) {
    for (Format format : List.of(Format.JSON, Format.JSONL)) {
      ReportOptions options = new ReportOptions(false, false, false, version);
      assertThat(ScorecardJson.write(read(format.render(CARD, options)), version))
          .isEqualTo(ScorecardJson.write(CARD, version));
    }
  }

  @Test
  void theOldFormatShowsNarrowingInItsInvocation() {
    String old = Json.pretty(ScorecardJson.write(CARD, SchemaVersion.V0_5));
    assertThat(read(old).run().narrowed()).isFalse();
    assertThat(read(old.replace("anc --command todo", "anc . --principle 3")).run().narrowed())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"1.0\"|\"2.0\"|format is 2.0",
        "\"status\": \"fail\"|\"status\": \"bad\"|`status` cannot be",
        "\"results\"|\"rows\"|no `results`",
        "\"label\"|label|line 6",
        "2030-05|soon|not a time"
      })
  void anythingElseIsRefusedWithTheCause(String good, String bad, String cause) {
    String text = Json.pretty(ScorecardJson.write(CARD, SchemaVersion.V1_0)).replace(good, bad);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("old.json")
        .hasMessageContaining(cause);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("[".repeat(5000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("200");
  }
}
