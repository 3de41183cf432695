package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Shell;
import dev.anc.scorecard.Card;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.scorecard.ScorecardJson;
import dev.anc.scorecard.ScorecardSchema;
import dev.anc.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateTest {
  private static final String CHECK = "code-swallowed-exception";
  private static final String ONE =
      "class A {\n  void f() { try { g(); } catch (Error a) {} }\n}\n";

  @TempDir Path folder;

  private Shell audit(Object... options) {
    return Anc.run(
        Stream.concat(Stream.of(folder, "--source", "--check", CHECK), Stream.of(options))
            .toArray());
  }

  @Test
  void aBaselineInGitLetsOldMissesPassAndNotNewOnes() throws IOException {
    Files.writeString(folder.resolve("A.java"), ONE);
    assertThat(audit("--report", "json=" + folder.resolve("card.json")).exitCode()).isEqualTo(1);
    Shell.run(
        folder,
        Map.of(),
        "git init -q . && git add . && git -c user.name=t -c user.email=t@example.org -c commit.gpgsign=false commit -qm one && git tag base && rm card.json");
    Files.writeString(folder.resolve(".anc.toml"), "[gate]\nbaseline = 'base:card.json'");

    Files.writeString(folder.resolve("A.java"), "\n\n" + ONE);
    assertThat(audit().exitCode()).isZero();

    Files.writeString(
        folder.resolve("B.java"), ONE.replace('A', 'B').replace("Error a", "Error b"));
    Shell broken = audit("--json");
    assertThat(broken.exitCode()).isEqualTo(1);
    assertThat(ScorecardSchema.violations(broken.json())).isEmpty();
    assertThat(broken.json().at("/comparison/regressions/0/locations").findValuesAsText("path"))
        .containsExactly("B.java");
    assertThat(audit("--quiet").out()).contains("1 broke", "a new location", "Gate: failed");
    assertThat(audit("--fail-on", "fail").exitCode()).isZero();

    Files.writeString(folder.resolve(".anc.toml"), "[gate]\nbaseline = 'nowhere:card.json'");
    assertThat(audit().err()).contains("no revision 'nowhere'", "git fetch");
    Files.writeString(folder.resolve(".anc.toml"), "[gate]\nbaseline = 'base:gone.json'");
    assertThat(audit().err()).contains("has no file gone.json");
  }

  @Test
  void aWaiverThatIsNoLongerNeededIsNamed() throws IOException {
    Files.writeString(
        folder.resolve(".anc.toml"), "[[waive]]\ncheck = '" + CHECK + "'\nreason = 'Later.'");
    Files.writeString(folder.resolve("A.java"), ONE);
    assertThat(audit().out()).doesNotContain("no longer needed");
    Files.writeString(folder.resolve("A.java"), "class A {}");
    assertThat(audit().out()).contains("no longer needed");
  }

  @Test
  void diffAndRenderWorkFromSavedScorecardsOfBothFormats() throws IOException {
    Path old = save("old.json", Card.ofLetters("pfp"), SchemaVersion.V0_5);
    Path now = save("new.json", Card.ofLetters("fppf"), SchemaVersion.V1_0);
    Shell diff = Anc.run("diff", old, now);
    assertThat(diff.exitCode()).isEqualTo(2);
    assertThat(diff.out())
        .contains(
            "(p1-row0): was pass, now fail",
            "(p1-row1): was fail, now pass",
            "(p1-row3): not in the baseline");
    assertThat(Anc.run("diff", now, now, "--json").json().path("regressions")).isEmpty();
    assertThat(Anc.run("render", now).exitCode()).isZero();
    assertThat(Anc.run("render", now, "--baseline", old, "--output", "markdown").out())
        .contains("### Broke");
    assertThat(Anc.run("render", now, "--min-score", "60").exitCode()).isEqualTo(2);
  }

  @Test
  void theBadgeFollowsTheScoreAndRefusesANarrowedRun() throws IOException {
    Path good = save("good.json", Card.ofLetters("ppppf"), SchemaVersion.V1_0);
    Path svg = folder.resolve("a b.svg");
    assertThat(Anc.run("badge", good, "--svg", svg).out())
        .startsWith("[![agent-native](a%20b.svg)]");
    assertThat(Files.readString(svg)).contains(">80%<").isEqualTo(Anc.run("badge", good).out());
    JsonNode endpoint = Anc.run("badge", good, "--json").json();
    assertThat(endpoint.fieldNames())
        .toIterable()
        .containsExactly("schemaVersion", "label", "message", "color");
    assertThat(
            Anc.run("badge", save("bad.json", Card.ofLetters("pf"), SchemaVersion.V1_0), "--json")
                .json()
                .get("color"))
        .isNotEqualTo(endpoint.get("color"));
    assertThat(
            Anc.run("badge", save("part.json", Card.ofLetters("p").narrowed(), SchemaVersion.V1_0))
                .err())
        .contains("narrowed");
  }

  @Test
  void aReportThatCannotBeWrittenCostsNoAudit() {
    Shell run = audit("--report", "html=" + folder.resolve("no/report.html"));
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("cannot write");
  }

  private Path save(String name, Card card, SchemaVersion version) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        Json.pretty(ScorecardJson.write(card.build(), version)),
        StandardCharsets.UTF_16);
  }
}
