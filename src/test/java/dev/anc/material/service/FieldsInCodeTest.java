package dev.anc.material.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.service.Lesson;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FieldsInCodeTest {
  private static FieldsInCode in(String... files) {
    return new FieldsInCode(List.of(files));
  }

  private static List<String> words(List<Lesson> lessons) {
    return lessons.stream()
        .map(Lesson.Extra.class::cast)
        .map(field -> field.name() + "=" + field.type())
        .toList();
  }

  @Test
  void aGoStructGivesTheFieldsWhoseTypesAreKnown() {
    String go =
        """
        type ClayPot struct {
        \tFired *bool `json:"fired,omitempty"`
        \tMade time.Time `json:"made"`
        \tLids []*Lid `json:"lids"`
        \tTags []string `json:"tags"`
        \tMood Mood `json:"mood"`
        }
        type Lid struct {
        \tSize int `json:"size"`
        }
        """;

    assertThat(words(in(go).near("clay_pots")))
        .containsExactly("fired=NO", "made=TIME", "lids=RECORDS");
    assertThat(in(go).near("kilns")).isEmpty();
  }

  @Test
  void aScriptGivesThoseBehindThePath() {
    String python =
        "a.get('early', [])\nr = get('/pots')\nr.get('lids', []), r['kiln']['heat'], r.get('mood')";

    assertThat(words(in(python).near("pots"))).containsExactly("lids=RECORDS", "kiln=RECORD");
    assertThat(
            words(
                in("get(`/pots`).then(r => r.glaze.trim() + r.lids.map(f) + r.a.b)").near("pots")))
        .containsExactly("glaze=TEXT", "lids=RECORDS");
  }

  @Test
  void thePropertyThatFailedLeadsToItsHolders() {
    FieldsInCode code = in("x.kilns.length; x.mood.heat", "clayPot.lids.length");

    assertThat(words(code.holding("length", "clay-pots")))
        .containsExactly("lids=RECORDS", "kilns=RECORDS");
    assertThat(words(code.holding("heat", "pots"))).containsExactly("heat=TEXT", "mood=RECORD");
  }

  @Test
  void aBareNameCountsOnlyIfItShowsItsType() {
    assertThat(words(in("json:\"clay_pots\njson:\"lid_url\njson:\"mood").byName("pots")))
        .containsExactly("clay_pots=RECORDS", "lid_url=URL");
  }

  @Provide
  Arbitrary<String> code() {
    return Arbitraries.of(
            "/pots",
            ".a",
            ".map",
            "['b']",
            "[",
            ".get(",
            "\"",
            "type Pot struct {",
            " `json:\"c",
            "\n}",
            "*",
            "(",
            "\\E")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 300, seed = "1")
  void anyCodeAndNounGiveOnlyPlainNames(@ForAll("code") String code, @ForAll("code") String noun) {
    assertThat(words(in(code + "/pots" + code).near("pots")))
        .allMatch(field -> field.matches("\\w+=[A-Z]+"));
    assertThat(words(in(code).near(noun))).doesNotHaveDuplicates();
  }

  @Test
  void aLineOfATraceGivesTheKeysAroundIt() {
    String python =
        "self.glaze = answer.get('glaze_version')\nlids = answer['lids']\nassert self.glaze is not None\n";
    assertThat(words(in(python).around(List.of("assert self.glaze is not None", "AssertionError"))))
        .containsExactly("glaze_version=TEXT", "lids=RECORDS");
    String compares = "if answer['outcome'] == 'success':";
    assertThat(in(compares).around(List.of(compares)))
        .contains(new Lesson.Word("outcome", "success"));
    assertThat(in(python).around(List.of("assert self.kiln is not None", "lids"))).isEmpty();
  }
}
