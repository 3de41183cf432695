package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import java.util.List;

final class SubcommandsHaveExamples extends BehavioralCheck {
  SubcommandsHaveExamples() {
    super(
        Rule.must("p3-subcommand-examples", "Subcommand help has examples")
            .covers("p3-must-subcommand-examples")
            .why(
                "The page of a subcommand is where an agent learns how its arguments fit together.")
            .how(
                "Reads the help of each command that has no subcommands, and takes operands or options of its own. It must show an example that could be typed as it stands. One that is repeated from a page above counts only if it names the command.")
            .blindSpot("Whether the examples work, and pages beyond the limits of the crawl.")
            .fix(
                "End the help of each subcommand with an `Examples:` section that has at least one real call of it.")
            .fix(
                Framework.PICOCLI,
                "On each subcommand: `@Command(footerHeading = \"%nExamples:%n\", footer = \"  todo add milk\")`.")
            .fix(
                Framework.CLAP,
                "On each variant: `#[command(after_help = \"Examples:\\n  todo add milk\")]`.")
            .fix(
                Framework.ARGPARSE,
                "Pass `epilog=` and `formatter_class=argparse.RawDescriptionHelpFormatter` to each `add_parser`.")
            .fix(
                Framework.CLICK, "On each command: `epilog=\"\\b\\nExamples:\\n  todo add milk\"`.")
            .fix(Framework.COBRA, "Set `Example` on each command.")
            .fix(
                Framework.COMMANDER,
                "On each command: `.addHelpText(\"after\", \"\\nExamples:\\n  todo add milk\")`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    if (!commands.hasSubcommands()) {
      return Outcome.notApplicable("it has no subcommands");
    }
    List<Command> leaves =
        commands
            .subcommands()
            .filter(command -> command.isLeaf() && !command.attempts().isEmpty())
            .toList();
    List<Command> needing =
        leaves.stream().filter(SubcommandsHaveExamples::takesArguments).toList();
    List<Command> lacking = needing.stream().filter(command -> !hasExample(command)).toList();
    if (!lacking.isEmpty()) {
      return Outcome.lacking(
          "no example for "
              + lacking.size()
              + " of "
              + Quote.count(needing.size(), "command")
              + " with arguments: "
              + Command.list(lacking),
          lacking.get(0));
    }
    if (!needing.isEmpty()) {
      return Outcome.observed(
          "an example for every command with arguments: " + Command.list(needing));
    }
    return leaves.stream().anyMatch(Command::hasPage)
        ? Outcome.notApplicable("no subcommand takes arguments of its own, in " + commands.extent())
        : Outcome.unverified(
            "no subcommand has a help page of its own to read; see p3-subcommand-help");
  }

  private static boolean takesArguments(Command command) {
    return !command.operands().isEmpty() || !command.particularOptions().isEmpty();
  }

  /** A command with no page of its own may have its example on the page that lists it. */
  private static boolean hasExample(Command command) {
    return command.hasPage()
        ? command.page().examples().stream()
            .anyMatch(example -> names(example, command) || !isInherited(example, command))
        : command
            .lineage()
            .flatMap(above -> above.page().examples().stream())
            .anyMatch(example -> names(example, command));
  }

  private static boolean names(String example, Command command) {
    return List.of(example.split(" ", -1)).contains(command.name());
  }

  /** Some parsers repeat a command's footer on the page of every command below it. */
  private static boolean isInherited(String example, Command command) {
    return command
        .lineage()
        .anyMatch(above -> !above.equals(command) && above.page().examples().contains(example));
  }
}
