package dev.anc.cli.commands;

import dev.anc.evidence.Proposal;
import dev.anc.target.Scenario;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a first {@code .anc.toml}. */
final class ConfigDraft {
  private static final String HEAD =
      """
      # Settings for anc. `anc schema config` describes every key; paths are relative to this file.

      # The version of the standard that gives the score, the badge and the exit codes.
      standard = "0.6"
      """;

  private static final String SCENARIOS =
      """

      # A scenario is a command that you declare safe. Each runs in a new folder with a new home.
      # A scenario may also have: files = "tests/sample", stdin = "text", env = { NAME = "value" }.
      """;

  private static final String PROPOSED =
      "# Read each one, replace any <PLACEHOLDER>, and remove the \"# \" from those that you want.\n";

  private static final String TRIED =
      "# Each one below was tried in the sandbox. Without one it runs on your machine, so read it first.\n";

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

      # Where there is a sandbox, anc calls every command by itself.
      # [explore]
      # exclude = ["self update"]

      # This gate fails only on a fault that loses data, hangs, misleads, cannot be parsed or blocks.
      # [gate]
      # fail_on = "serious"
      """;

  private ConfigDraft() {}

  /** {@code command} is empty where the project's manifest gives the executable. */
  static String text(
      List<String> command,
      List<String> secretVariables,
      List<Scenario> tried,
      List<Proposal> proposals) {
    StringBuilder text = new StringBuilder(HEAD);
    text.append(
        command.isEmpty()
            ? "\n# command = [\"./build/tool\"]\n"
            : "\ncommand = " + array(command) + "\n");
    text.append(
        "\n# The tool sees none of your own variables. Give dummy values for those that it needs.\n# [env]\n");
    for (String name : secretVariables.isEmpty() ? List.of("TOOL_API_KEY") : secretVariables) {
      text.append("# ").append(Printable.line(name)).append(" = \"dummy\"\n");
    }
    text.append(SCENARIOS).append(proposals.isEmpty() ? TRIED : PROPOSED);
    tried.forEach(scenario -> text.append(scenario(scenario)));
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

  private static String scenario(Scenario scenario) {
    Scenario.SetUp setUp = scenario.setUp();
    return Stream.of(
            "[[scenario]]",
            "name = " + string(scenario.name()),
            "kind = " + string(Spelling.kebab(scenario.kind())),
            setUp.written().isEmpty() ? "" : "write = " + table(setUp.written()),
            setUp.madeUp().isEmpty() ? "" : "make_up = " + array(setUp.madeUp()),
            setUp.git() ? "git = true" : "",
            setUp.steps().isEmpty()
                ? ""
                : setUp.steps().stream()
                    .map(ConfigDraft::step)
                    .collect(Collectors.joining(",\n  ", "setup = [\n  ", ",\n]")),
            "args = " + array(scenario.args()),
            scenario.stdin() == null ? "" : "stdin = " + string(scenario.stdin()),
            scenario.env().isEmpty() ? "" : "env = " + table(scenario.env()),
            scenario.backend() == null
                ? ""
                : "backend = " + string(scenario.backend()) + "\nnetwork = \"private\"")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static String step(Scenario.Step step) {
    if (step instanceof Scenario.Step.OfTheTool call) {
      return call.answered() ? "{ answer = " + array(call.args()) + " }" : array(call.args());
    }
    return string(((Scenario.Step.Prepared) step).name());
  }

  private static String table(Map<String, String> entries) {
    return entries.entrySet().stream()
        .map(each -> string(each.getKey()) + " = " + string(each.getValue()))
        .collect(Collectors.joining(", ", "{ ", " }"));
  }

  private static String array(List<String> words) {
    return words.stream().map(ConfigDraft::string).collect(Collectors.joining(", ", "[", "]"));
  }

  /** It reads back as the same text, and what is not printable is spelt as an escape. */
  private static String string(String text) {
    return text.codePoints()
        .mapToObj(ConfigDraft::spelt)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String spelt(int point) {
    String plain = Character.toString(point);
    return switch (point) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\\', '"' -> "\\" + plain;
      default -> Printable.line(plain).equals(plain) ? plain : escaped(point);
    };
  }

  /** TOML has no escape for half of a surrogate pair, and a config may hold no NUL in a word. */
  private static String escaped(int point) {
    boolean isLost = point == 0 || Character.getType(point) == Character.SURROGATE;
    return "\\u" + HexFormat.of().toHexDigits(isLost ? '\uFFFD' : (char) point);
  }
}
