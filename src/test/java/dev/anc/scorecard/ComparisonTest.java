package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Location;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.scorecard.Change.Kind;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static Comparison compare(Row before, Row after) {
    return Comparison.of(Card.of(before).build(), Card.of(after).build());
  }

  private static Row at(String... places) {
    return Row.of("p4-a", Status.WARN)
        .at(
            Stream.of(places)
                .map(place -> place.split(":", -1))
                .map(part -> new Location(part[0], Integer.parseInt(part[1]), 1, part[2]))
                .toArray(Location[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "p,w,WORSE",
    "w,f,WORSE",
    "f,e,WORSE",
    "s,f,WORSE",
    "p,s,NO_LONGER_VERIFIED",
    "f,p,FIXED",
    "f,f,",
    "f,s,",
    "s,p,",
    "f,w,"
  })
  void aChangeOfStatus(char before, char after, Kind kind) {
    assertThat(
            compare(Row.of("p1-a", Card.status(before)), Row.of("p1-a", Card.status(after)))
                .changes())
        .extracting(Change::kind)
        .isEqualTo(Stream.ofNullable(kind).toList());
  }

  @Test
  void aPassWhoseSubjectIsGoneIsNoRegression() {
    assertThat(
            compare(Row.of("p1-a", Status.PASS), Row.skip("p1-a", SkipReason.NOT_APPLICABLE, ""))
                .changes())
        .isEmpty();
  }

  @Test
  void aNewCheckIsReportedAndADroppedConventionIsLost() {
    assertThat(compare(Row.of("anid-a", Status.PASS), Row.of("p1-b", Status.FAIL)).changes())
        .extracting(Change::kind)
        .containsExactly(Kind.NEW_CHECK, Kind.NO_LONGER_VERIFIED);
  }

  @Test
  void locationsAreMatchedWithoutLineNumbers() {
    Row before = at("a:1:exit(3)", "a:9:exit(4)");
    assertThat(compare(before, at("a:20:  exit( 3 )", "b:2:exit(4)")).changes()).isEmpty();
    assertThat(
            compare(before, at("a:1:exit(3)", "a:5:exit(3)", "a:9:exit(4)"))
                .regressions()
                .get(0)
                .locations())
        .extracting(Location::place)
        .containsExactly("a:5:1");
    assertThat(compare(before, at("a:2:exit(3)", "a:10:exit(4) # bad input")).changes()).isEmpty();
    assertThat(compare(before, at("a:1:exit(3)", "a:9:exit(5)")).changes()).isEmpty();
    assertThat(
            compare(before, at("a:1:exit(3)", "a:40:abort(now)")).regressions().get(0).locations())
        .extracting(Location::text)
        .containsExactly("abort(now)");
  }

  @Test
  void aBaselineThatKnowsLessBlamesNoMoreThanItCanTell() {
    assertThat(compare(at(), at("a:1:x")).changes()).isEmpty();
    assertThat(compare(at("a:1:"), at("a:7:x")).changes()).isEmpty();
    assertThat(compare(at("a:1:"), at("a:7:x", "a:8:y")).regressions()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "pw,,,,1",
    "pf,,,,2",
    "pw,FAIL,,,0",
    "pe,FAIL,,,2",
    "pf,NEVER,,,0",
    "pf,,50,,0",
    "pf,,51,,2",
    "pf,FAIL,50,,2",
    "pf,NEVER,51,,2",
    "pf,,,pf,0",
    "wf,,,pf,1",
    "wf,FAIL,,pf,0",
    "sf,,,pf,2",
    "pff,,,pf,0",
    "pf,,60,pf,2"
  })
  void theGateDecides(
      String rows, Gate.FailOn failOn, Integer minScore, String baseline, int code) {
    Scorecard card = Card.ofLetters(rows).build();
    Optional<Comparison> comparison =
        Optional.ofNullable(baseline)
            .map(letters -> Comparison.of(Card.ofLetters(letters).build(), card));
    assertThat(new Gate(failOn, minScore).decide(card, comparison).exitCode()).isEqualTo(code);
  }
}
