package dev.anc.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.scorecard.Card;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ScorecardJson;
import dev.anc.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  @ParameterizedTest
  @EnumSource(SchemaVersion.class)
  void jsonIsTheWholeScorecardWhateverShapesTheText(SchemaVersion version) {
    Scorecard card = Card.ofLetters("pws").build();

    assertThat(Format.JSON.render(card, new ReportOptions(true, false, true, version)))
        .isEqualTo(Json.pretty(ScorecardJson.write(card, version)));
  }

  @Test
  void jsonIsForMachinesAndTextIsNot() {
    assertThat(Format.JSON.isMachine()).isTrue();
    assertThat(Format.TEXT.isMachine()).isFalse();
  }
}
