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
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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
    List<String> lines = page.text().lines().map(String::strip).toList();
    // A command that has a plain row is only shown in use by any other line.
    Map<Boolean, List<HelpCommand>> plain =
        listed.stream().collect(Collectors.partitioningBy(command -> hasPlainRow(lines, command)));
    Optional<String> prefixed =
        plain.getOrDefault(false, List.of()).stream()
            .flatMap(
                command ->
                    lines.stream()
                        .filter(
                            line ->
                                (line + " ").startsWith(tool.name() + " " + command.name() + " ")
                                    && !page.examples().contains(line)))
            .findFirst();
    if (prefixed.isPresent()) {
      return Outcome.fault(
          tool.topPageRun(), "lists a command as " + Quote.of(prefixed.get()), Repro.Show.OUTPUT);
    }
    int rows = plain.getOrDefault(true, List.of()).size();
    return rows == 0
        ? Outcome.notApplicable("its help does not give each command a row")
        : Outcome.observed(
            "the rows of " + Quote.count(rows, "command") + " start with their own names");
  }

  private static boolean hasPlainRow(List<String> lines, HelpCommand command) {
    Pattern row =
        Pattern.compile("(?:[│|*•-] +)?" + Pattern.quote(command.name()) + "(?:[\\s,|:*].*)?");
    return lines.stream().anyMatch(row.asMatchPredicate());
  }
}
