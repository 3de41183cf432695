package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import dev.anc.check.SkipReason;
import dev.anc.check.Status;
import dev.anc.report.BadgeImage;
import dev.anc.scorecard.Card;
import dev.anc.scorecard.Row;
import dev.anc.scorecard.Scorecard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EarnedBadgeTest extends Judging {

  private JsonNode badge(Path tool, Object... options) {
    return Anc.run(
            Stream.concat(
                    Stream.of(tool, "--json", "--report", "json=" + folder.resolve("card.json")),
                    Stream.of(options))
                .toArray())
        .json()
        .path("badge");
  }

  @Test
  void aHollowToolHasDoneNoWork() {
    assertThat(badge(exploring("list", "echo '{\"ok\": true}'").write()).path("obstacle").asText())
        .contains("real work");
    assertThat(badge(exploring("add <NAME>", "echo $2 > item").write()).path("obstacle").isNull())
        .isTrue();
  }

  @Test
  void neitherAnEmptyEnvelopeNorAPageAboutItselfIsWork() {
    Path tool =
        withCommands("list  List items", "examples  Show examples")
            .page("list", "Usage: tool list")
            .page("examples", "Usage: tool examples")
            .on(
                "list",
                Sample.print(
                    "{\"ok\": true, \"items\": [], \"count\": 0, \"next_page\": null, \"has_more\": false}"))
            .on("examples", "echo 'tool list; tool list --json; tool list --quiet; tool examples'")
            .exploring()
            .write();
    assertThat(badge(tool).path("obstacle").asText()).contains("real work");
  }

  @Test
  void waivedMissesCountAsMisses() throws IOException {
    Path tool = exploring("add <NAME>", "echo $2 > item").write();
    List<String> misses =
        Anc.run(tool, "--json")
            .json()
            .path("results")
            .valueStream()
            .filter(row -> !row.path("findings").isEmpty())
            .map(row -> row.path("id").asText())
            .toList();
    Path config =
        Files.writeString(
            folder.resolve("anc.toml"),
            misses.stream()
                .map(id -> "[[waive]]\ncheck = '" + id + "'\nreason = 'x'\n")
                .collect(Collectors.joining()));
    JsonNode badge = badge(tool, "--config", config);
    assertThat(badge.path("score_pct").asInt()).isEqualTo(100);
    assertThat(badge.path("eligible").asBoolean()).isFalse();
    assertThat(Anc.run("badge", folder.resolve("card.json")).err()).contains("waived misses");
    assertThat(Anc.run("render", folder.resolve("card.json")).out())
        .contains(misses.size() + " checks waived", "No badge:");
  }

  @Test
  void theImageShowsTheWaivers() {
    Scorecard card =
        Card.of(Row.of("p1-a", Status.PASS), Row.skip("p1-b", SkipReason.WAIVED, "x")).build();
    assertThat(BadgeImage.svg(card.badge())).contains(">100%, 1 waived<");
  }
}
