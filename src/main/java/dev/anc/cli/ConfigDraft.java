package dev.anc.cli;

import dev.anc.evidence.Proposal;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a first {@code .anc.toml}. */
final class ConfigDraft {
  private static final String HEAD =
      """
      # Settings for anc. `anc schema config` describes every key; paths are relative to this file.
      """;

  private static final String SCENARIOS =
      """

      # A scenario is a command that you declare safe. Each runs in a new folder with a new home.
      # Read each one, replace any <PLACEHOLDER>, and remove the "# " from those that you want.
      # A scenario may also have: files = "tests/sample", stdin = "text", env = { NAME = "value" }.
      """;

  private static final String TAIL =
      """

      # With a backend, anc serves a loopback address for {backend}: ok, list, stall, closed or a status.
      # In a private network it also answers for every host name, and nothing leaves the machine.
      # [[scenario]]
      # name = "slow server"
      # kind = "error"
      # args = ["<COMMAND>", "--timeout", "1"]
      # env = { TOOL_URL = "{backend}" }
      # backend = "stall"
      # network = "private"

      # A waived check is skipped, and every report shows the reason.
      # [[waive]]
      # check = "p2-raw-flag"
      # reason = "The output has no decoration to strip."

      # [gate]
      # min_score = 80
      """;

  private ConfigDraft() {}

  /** {@code command} is empty where the project's manifest gives the executable. */
  static String text(List<String> command, List<String> secretVariables, List<Proposal> proposals) {
    StringBuilder text = new StringBuilder(HEAD);
    text.append(
        command.isEmpty()
            ? "\n# command = [\"./build/tool\"]\n"
            : "\ncommand = " + array(command) + "\n");
    text.append(
        "\n# Probes see none of your own variables. Give dummy values for those that the tool needs.\n# [env]\n");
    for (String name : secretVariables.isEmpty() ? List.of("TOOL_API_KEY") : secretVariables) {
      text.append("# ").append(Printable.line(name)).append(" = \"dummy\"\n");
    }
    text.append(SCENARIOS);
    proposals.forEach(proposal -> text.append(scenario(proposal)));
    return text.append(TAIL).toString();
  }

  private static String scenario(Proposal proposal) {
    String prefix = proposal.ready() ? "" : "# ";
    return "\n"
        + (proposal.note().isEmpty() ? "" : "## " + Printable.line(proposal.note()) + "\n")
        + Stream.of(
                "[[scenario]]",
                "name = " + string(proposal.name()),
                "kind = " + string(Spelling.kebab(proposal.kind())),
                "args = " + array(proposal.args()))
            .map(line -> prefix + line + "\n")
            .collect(Collectors.joining());
  }

  private static String array(List<String> words) {
    return words.stream().map(ConfigDraft::string).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String string(String text) {
    return '"' + Printable.line(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
