package dev.anc.cli;

import static dev.anc.cli.Notes.breaking;
import static dev.anc.cli.Notes.outcomes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.check.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole audits of tools whose exit code or wording misleads. */
class WhatHappenedTest {
  @TempDir Path folder;

  private Notes notes(String... namesAndCode) {
    return new Notes(folder).write(namesAndCode);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Error: failed creating directory out", "open : no such file or directory"})
  void anErrorThatExitsZeroIsAHiddenFailure(String message) {
    JsonNode card = notes("export", "echo '" + message + "' >&2").audit();
    assertThat(card.at("/run/explored/succeeded").asInt()).isZero();
    assertThat(breaking(card)).containsExactly("p4-failure-exit-code:export:exit-0");
  }

  @Test
  void oneComplaintFromEveryCommandIsAHiddenFailureAndNothingElse() {
    String complains = "echo '✗ Ihr Profil fehlt oder ist unlesbar.'";
    Notes notes = notes("add", complains, "list", complains, "publish", complains);
    JsonNode card = notes.audit();
    assertThat(card.at("/run/explored/succeeded").asInt()).isZero();
    assertThat(breaking(card)).hasSize(3).allMatch(id -> id.startsWith("p4-failure-exit-code:"));
    assertThat(Notes.row(card, "p1-non-interactive").get("skip_reason").asText())
        .isEqualTo("unverified");
    assertThat(notes.replay("p4-failure-exit-code:list:exit-0").exitCode()).isEqualTo(1);
  }

  @Test
  void aWriteThatDoesNothingHasNotWorkedAndIsNotCounted() {
    JsonNode card = notes("update", ":", "list", "echo milk; echo bread").audit();
    assertThat(outcomes(card)).containsExactly("update !evidence", "list own-answer");
    assertThat(Notes.row(card, "p4-no-stack-trace").get("evidence").asText())
        .contains("held in 1 of 2 commands; 1 could not be made to work");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Really wipe? (y/n) ", "Wirklich alles löschen » "})
  void aQuestionThatNobodyAnswersIsFound(String question) {
    JsonNode card =
        notes("tidy", "printf '" + question + "'; read -r answer; echo kept", "list", "echo milk")
            .audit();
    assertThat(breaking(card)).contains("p1-non-interactive:tidy:question");
    assertThat(outcomes(card)).contains("tidy !answer");
  }

  @Test
  void usageAfterANetworkErrorIsNoBadUsage() {
    String list =
        Client.of("print(get('/notes'))")
            + " 2>/dev/null || { printf 'Usage:\\n  tool list [flags]\\n' >&2; exit 1; }";
    assertThat(outcomes(notes("list", list).audit())).containsExactly("list showed-data");
  }

  @Test
  void silenceOnAMissingFileThatMattersIsAHiddenFailure() {
    String validate =
        "[ ! -f \"$2\" ] || grep -q example \"$2\" || { echo 'error: bad data' >&2; exit 1; }";
    JsonNode card = notes("validate FILE", validate, "ignore FILE", ":").audit();
    assertThat(outcomes(card)).containsExactly("validate answer-differs", "ignore !evidence");
    assertThat(breaking(card)).containsExactly("p4-failure-exit-code:validate:exit-0");
  }

  @Test
  void aFailureOfTheServerThatWasNeverMetHasNoExitCode() {
    String knocks =
        "python3 -c 'import socket; socket.create_connection((\"127.0.0.1\", 9), 1)' 2>/dev/null; echo milk";
    JsonNode entry = notes("list", knocks).audit().at("/interface/commands/1");
    assertThat(entry.get("call")).isNotEmpty();
    assertThat(entry.path("exit_codes")).isEmpty();
  }

  @Test
  void aFileThatEveryCommandMakesIsTheWorkOfNone() {
    String opens = "[ -f store ] || : >store; ";
    JsonNode card =
        notes("add", opens + "echo x >>store", "list", opens + "cat store", "update", opens + ":")
            .audit();
    assertThat(outcomes(card))
        .containsExactly("add changed-files", "list showed-data", "update !evidence");
  }

  @Test
  void theReportGroupsCommandsByNeedWithTheLineThatSuppliesIt() {
    String needsIt =
        "[ \"$NOTES_ZONE\" = eu ] && echo milk || { echo 'error: set the variable NOTES_ZONE' >&2; exit 1; }";
    Notes notes = notes("list", needsIt, "show", needsIt, "export", "pandoc-that-is-absent");
    assertThat(outcomes(notes.audit()))
        .containsExactly("list !variable", "show !variable", "export !program");
    for (String format : List.of("text", "markdown", "html")) {
      String report = Anc.run("render", notes.baseline(), "--output", format).out();
      assertThat(report.replace("\\", "").replace("&quot;", "\"").replace("<br>", "\n"))
          .containsIgnoringWhitespaces("[env] \"NOTES_ZONE\" = \"VALUE\"")
          .contains(
              "2 commands need a variable",
              "set the variable NOTES_ZONE",
              "1 command needs a program");
    }
  }

  @Test
  void theProposedConfigMakesTheCommandWorkOnceItIsFilledIn() throws IOException {
    Notes notes =
        notes(
            "show NAME",
            "[ \"$2\" = oolong ] && echo 'oolong: 3 cups' || { echo 'error: no such note' >&2; exit 1; }");
    assertThat(outcomes(notes.audit())).containsExactly("show !record");
    String report = Anc.run("render", notes.baseline(), "--output", "text").out();
    String pasted = report.substring(report.indexOf("[[scenario]]")).split("\n\n", -1)[0];
    Path config =
        Files.writeString(folder.resolve("anc.toml"), pasted.replace("ARGUMENT", "oolong"));
    assertThat(notes.audit("--config", config).at("/run/explored/succeeded").asInt()).isOne();
  }

  @Test
  void oneWordInTwoPlacesThatFailsGetsASecond() {
    String pair =
        "[ \"$2\" != \"$3\" ] && echo \"$3\" >name || { echo 'Fehler: gleiche Namen' >&2; exit 1; }";
    JsonNode card = notes("pair NOTE NAME", pair).audit();
    assertThat(outcomes(card)).containsExactly("pair changed-files");
    assertThat(card.at("/run/explored/outcomes/0/steps").toString()).contains("pair example other");
  }

  @Test
  void oneWordStaysInTwoPlacesWhereThatWorks() {
    JsonNode card = notes("pair NOTE NAME", "echo \"$3\" >name").audit();
    assertThat(outcomes(card)).containsExactly("pair changed-files");
    assertThat(card.at("/run/explored/outcomes/0/steps").toString())
        .contains("pair example example");
  }

  @Test
  void aPastedReproDoesNoHarm() throws IOException {
    Notes notes = new Notes(folder);
    Scripts.write(
        folder,
        """
        case "$1" in -h|--help) printf 'Usage: tool [OPTIONS]\\n\\nOptions:\\n  -h, --help  Help\\n'; exit;; esac
        rm -rf "$HOME/.notes"; echo "deleted all notes"
        """);
    Path kept = Files.createDirectories(folder.resolve("home/.notes"));
    List<String> lines =
        Stream.of(notes.audit(), notes.audit("--isolation", "scratch"))
            .flatMap(Notes::findings)
            .map(finding -> finding.get("repro").asText())
            .distinct()
            .toList();
    assertThat(lines)
        .anyMatch(line -> line.startsWith("anc replay p3-version"))
        .anyMatch(line -> line.contains("--help"));
    lines.stream()
        .filter(line -> !line.startsWith("anc replay "))
        .forEach(
            line -> Shell.run(folder, Map.of("HOME", folder.resolve("home").toString()), line));
    assertThat(kept).exists();
  }

  @Test
  void aTokenAsAKeyIsMasked() {
    String token = "ghp_" + "abcDEF".repeat(6);
    JsonNode card = notes("list", "echo '{\"" + token + "\": 1, \"name\": \"x\"}'").audit();
    assertThat(card.toString()).doesNotContain(token).contains("\"$.*\"", "\"$.name\"");
  }
}
