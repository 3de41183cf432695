package dev.anc.check.p5;

import dev.anc.check.CommandFacts;
import dev.anc.check.EachOffers;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class DestructionNeedsConsent extends EachOffers {
  DestructionNeedsConsent() {
    super(
        "destructive command",
        OptionRole.FORCE,
        "`--force` or `--yes` option",
        Rule.must("p5-force-yes", "Destructive commands take --force or --yes")
            .covers("p5-must-force-yes")
            .why(
                "An explicit option makes destruction a decision, and lets an operator's rules tell such calls from the rest.")
            .how(
                "Finds destructive commands by whole words of their names, such as delete, prune and reset, or by a summary that opens with delete or the like, and looks in their help for `--force`, `--yes` or the like.")
            .blindSpot(
                "Destructive commands with mild names and summaries, and whether the option is really required.")
            .fix(
                "Make each destructive command refuse, with exit 2, unless `--yes` or `--force` is given or a person confirms on a terminal. Show the option in an example in that command's help."));
  }

  @Override
  protected List<Command> subjects(Behavior tool) {
    List<String> harmless = tool.vocabulary().notDestructive();
    return tool.commands().leaves(CommandRole.DESTRUCTIVE).stream()
        .filter(
            command -> !harmless.contains(command.words()) && !harmless.contains(command.name()))
        .filter(command -> !new CommandFacts(tool).isAFilter(command))
        .toList();
  }

  @Override
  protected Optional<Offer> offer(Behavior tool, Command command) {
    return super.offer(tool, command)
        .or(
            () ->
                tool.vocabulary().confirmFlags().stream()
                    .flatMap(
                        flag ->
                            flag.startsWith("-")
                                ? Stream.of(flag)
                                : Stream.of("--" + flag, "-" + flag))
                    .flatMap(flag -> command.page().option(flag).stream())
                    .findFirst()
                    .map(option -> new Offer(command, option)));
  }
}
