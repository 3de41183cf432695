package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.Machine;
import dev.anc.Scripts;
import dev.anc.Shell;
import dev.anc.probe.Isolation;
import dev.anc.scorecard.ScorecardSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes a shell tool with a line of sh for each command, and audits it. */
final class Notes {
  static final String CRASH =
      "printf 'Traceback (most recent call last):\\n  File \"m.py\", line 1, in <module>\\nKeyError: 1\\n' >&2; exit 1";
  static final String NEEDS_INIT =
      "[ -f db ] || { echo \"error: run 'tool init' first\" >&2; exit 1; }; ";

  private final Path folder;

  Notes(Path folder) {
    Machine.need(Isolation.SANDBOX);
    this.folder = folder;
  }

  /** Names and their code take turns. A name may have an operand behind it. */
  Notes write(String... namesAndCode) {
    StringBuilder rows = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (int i = 0; i < namesAndCode.length; i += 2) {
      String usage = namesAndCode[i];
      String name = usage.split(" ", -1)[0];
      rows.append("  ").append(name).append("    Do it to the notes\\n");
      cases.append(
          "'%s --help') printf 'Usage: tool %s\\n\\nOptions:\\n  -h, --help  Show this page\\n';;\n%s) %s;;\n"
              .formatted(
                  name,
                  usage,
                  usage.equals(name) ? name : "'" + name + " '[!-]*",
                  namesAndCode[i + 1]));
    }
    Scripts.write(
        folder,
        """
        case "$*" in
        -h|--help) printf 'Usage: tool <command>\\n\\nCommands:\\n%s';;
        --version) echo 'tool 1.0.0';;
        *--anc*) echo "error: unknown option --anc-no-such-option; see tool --help" >&2; exit 2;;
        %s*) echo "error: unknown command $*; see tool --help" >&2; exit 2;;
        esac"""
            .formatted(rows, cases));
    return this;
  }

  Path tool() {
    return folder.resolve("tool");
  }

  Path baseline() {
    return folder.resolve("card.json");
  }

  /** The scorecard, which is saved as the baseline too. */
  JsonNode audit(Object... more) {
    JsonNode card =
        Anc.run(
                Stream.concat(
                        Stream.of(tool(), "--json", "--report", "json=" + baseline()),
                        Stream.of(more))
                    .toArray())
            .json();
    assertThat(ScorecardSchema.violations(card)).isEmpty();
    return card;
  }

  Shell gate(Object... more) {
    return Anc.run(
        Stream.concat(Stream.of(tool(), "--baseline", baseline()), Stream.of(more)).toArray());
  }

  Shell replay(String id) {
    return Anc.run("replay", id, tool());
  }

  static Stream<JsonNode> findings(JsonNode card) {
    return card.get("results").valueStream().flatMap(row -> row.get("findings").valueStream());
  }

  static List<String> breaking(JsonNode card) {
    return findings(card)
        .filter(finding -> finding.get("impact").asText().equals("breaks"))
        .map(finding -> finding.get("id").asText())
        .toList();
  }

  static JsonNode row(JsonNode card, String id) {
    return card.get("results")
        .valueStream()
        .filter(row -> row.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Each command with its proof, or with its need behind an exclamation mark. */
  static List<String> outcomes(JsonNode card) {
    return card.at("/run/explored/outcomes")
        .valueStream()
        .map(
            each ->
                each.get("command").asText()
                    + (each.get("worked").asBoolean()
                        ? " " + each.get("proof").asText()
                        : " !" + each.get("need").asText()))
        .toList();
  }
}
