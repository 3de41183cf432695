package dev.anc.check.agents;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.help.HelpCommand;
import dev.anc.help.HelpPage;
import dev.anc.help.HelpSection;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

final class HelpSignalsTheGuide extends BehavioralCheck {
  private static final String READERS =
      "(?:(?:ai|llm|coding)[ -](?:coding )?(?:agents?|assistants?)|llms?)";
  private static final Pattern HEADING =
      Words.prose("\\bfor (?:an? )?(?:" + READERS + "|agents)\\b|^" + READERS + "$");
  private static final Pattern ADDRESS =
      Words.prose(
          "\\b(?:for|are|you're|you are) (?:an? )?"
              + READERS
              + "\\b|^\\W*"
              + READERS
              + "\\b|\\bfor agents\\b");
  private static final Pattern MANAGES =
      Words.prose(
          "^(?:manage|list|create|run|start|deploy|configure|add|register|spawn|show)s?\\b(?!.*\\b(?:guide|pages?|docs|documentation|instructions|orientation)\\b)");

  private static final Pattern AGENT_GUIDE = Words.prose("\\bagent guide\\b");

  /** The command's row in a table, which is no banner whatever it says. */
  private static final Pattern ROW = Pattern.compile("(?:\\S+ )?agents(?: \\S+)? {2,}.*");

  private static final Pattern BLANK_LINES = Pattern.compile("\\n\\s*\\n");

  /** Of the program in a quoted call. With no bound, a line of quotes takes quadratic time. */
  private static final int MAX_PROGRAM_LENGTH = 200;

  HelpSignalsTheGuide() {
    super(
        Rule.must("agents-help-signal", "--help points AI agents to the guide")
            .why("An agent skims help for what is addressed to it. One row among twenty is not.")
            .how(
                "`--help` must list `agents` under a heading such as `For AI agents:`, or have a banner that addresses AI agents and names the command.")
            .blindSpot("Signals in other languages than English.")
            .fix("List `agents` in `--help` under a heading of its own: `For AI agents:`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    return signal(tool)
        .map(found -> Outcome.observed("help has " + Quote.of(found)))
        .orElseGet(
            () ->
                Outcome.fault(
                    tool.topPageRun(),
                    "has no heading or banner that points AI agents to `agents`",
                    Repro.Show.OUTPUT));
  }

  /** Whether help presents the command as meant for AI agents, if only in its row. */
  static boolean presentsIt(Behavior tool) {
    String summary = Guide.row(tool).map(HelpCommand::summary).orElse("");
    return !MANAGES.matcher(summary).find()
        && (signal(tool).isPresent()
            || ADDRESS.matcher(summary).find()
            || AGENT_GUIDE.matcher(summary).find());
  }

  private static Optional<String> signal(Behavior tool) {
    HelpPage page = tool.topPage();
    return Words.mayHold(page.text(), Guide.COMMAND)
        ? heading(page).or(() -> banner(page, tool.name()))
        : Optional.empty();
  }

  /** A heading for AI agents with the command below it. */
  private static Optional<String> heading(HelpPage page) {
    return page.sections().stream()
        .filter(
            section ->
                HEADING.matcher(section.heading()).find()
                    && section.lines().stream()
                        .anyMatch(line -> Words.of(line).contains(Guide.COMMAND)))
        .map(HelpSection::heading)
        .findFirst();
  }

  /** A paragraph that addresses AI agents and shows a call of the command. */
  private static Optional<String> banner(HelpPage page, String tool) {
    Pattern call =
        Pattern.compile(
            "(?:`|\\b"
                + Pattern.quote(tool)
                + " |['\"`]\\S{1,"
                + MAX_PROGRAM_LENGTH
                + "}+ |\\b(?i:run) \\S+ )agents\\b");
    return BLANK_LINES
        .splitAsStream(page.text())
        .map(
            paragraph ->
                paragraph
                    .lines()
                    .map(String::strip)
                    .filter(ROW.asMatchPredicate().negate())
                    .collect(Collectors.joining(" ")))
        .filter(paragraph -> ADDRESS.matcher(paragraph).find() && call.matcher(paragraph).find())
        .findFirst();
  }
}
