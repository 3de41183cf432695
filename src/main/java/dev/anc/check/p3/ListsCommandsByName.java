package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.help.HelpCommand;
import dev.anc.help.HelpPage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

final class ListsCommandsByName extends BehavioralCheck {
  ListsCommandsByName() {
    super(
        Rule.should(
                "p3-unprefixed-command-list", "The command list does not repeat the tool's name")
            .why(
                "An agent takes the first word of a row for the command, and then types the tool's name twice.")
            .how(
                "With `--standard 0.6`, reads the rows that list the commands in the top help. None may start with the tool's name.")
            .blindSpot("The lists on the pages of subcommands.")
            .fix(
                "Start each row of the command list with the command's own name, as in `add`, not `todo add`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    HelpPage page = tool.topPage();
    List<HelpCommand> listed =
        page.commands().stream()
            .filter(command -> !command.section().matches("(?i)usage|synopsis"))
            .toList();
    if (listed.isEmpty()) {
      return Outcome.notApplicable("its help has no list of commands");
    }
    return listed.stream()
        .flatMap(command -> prefixedRow(page, tool.name(), command).stream())
        .findFirst()
        .<Outcome>map(
            row ->
                Outcome.fault(
                    tool.topPageRun(), "lists a command as " + Quote.of(row), Repro.Show.OUTPUT))
        .orElseGet(
            () ->
                Outcome.observed(
                    "the rows of "
                        + Quote.count(listed.size(), "command")
                        + " start with their own names"));
  }

  /** A command that also has a plain row is only shown in use by the other line. */
  private static Optional<String> prefixedRow(HelpPage page, String tool, HelpCommand command) {
    List<String> lines = page.text().lines().map(String::strip).toList();
    return lines.stream()
            .anyMatch(line -> line.matches(Pattern.quote(command.name()) + "(?:[ ,|:].*)?"))
        ? Optional.empty()
        : lines.stream()
            .filter(
                line ->
                    (line + " ").startsWith(tool + " " + command.name() + " ")
                        && !page.examples().contains(line))
            .findFirst();
  }
}
