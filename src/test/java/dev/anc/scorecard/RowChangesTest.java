package dev.anc.scorecard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Finding;
import dev.anc.check.Result;
import dev.anc.check.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowChangesTest {

  private static Scorecard card(String version, String... commands) {
    Scorecard plain =
        Card.of(Row.of("p4-a", commands.length == 0 ? Status.PASS : Status.FAIL)).build();
    Result row = plain.results().get(0);
    List<Finding> findings =
        Stream.of(commands)
            .map(
                command ->
                    new Finding(
                        Finding.id("p4-a", command, "crash"),
                        command,
                        Finding.Impact.BREAKS,
                        "crashes",
                        List.of(),
                        null,
                        "Mend it.",
                        Finding.Needs.NOTHING,
                        null))
            .toList();
    Result found =
        new Result(
            row.id(),
            row.label(),
            row.group(),
            row.layer(),
            row.tier(),
            row.requirements(),
            row.status(),
            row.confidence(),
            "crashes",
            null,
            null,
            null,
            List.of(),
            false,
            findings,
            null,
            false);
    return new Scorecard(
        version, plain.tool(), plain.target(), plain.run(), null, null, List.of(found));
  }

  private static List<String> changes(Scorecard baseline, Scorecard card) {
    return Comparison.of(baseline, card).changes().stream()
        .map(
            change ->
                change.kind() + " " + change.findings().stream().map(Finding::command).toList())
        .toList();
  }

  @Test
  void aRowThatAlreadyFailsHidesNoNewFault() {
    assertThat(changes(card("1.1.0", "list"), card("1.1.0", "list", "show")))
        .containsExactly("NEW_FINDING [show]");
    assertThat(changes(card("1.1.0", "list"), card("1.1.0", "show")))
        .containsExactly("NEW_FINDING [show]", "FIXED [list]");
    assertThat(changes(card("1.1.0", "list"), card("1.1.0", "list"))).isEmpty();
  }

  @Test
  void theRustAncCouldSeeOnlyTheTopLevel() {
    assertThat(changes(card("0.4.0"), card("1.1.0", "show"))).containsExactly("UNSEEN [show]");
    assertThat(changes(card("0.4.0"), card("1.1.0", ""))).containsExactly("WORSE []");
  }
}
