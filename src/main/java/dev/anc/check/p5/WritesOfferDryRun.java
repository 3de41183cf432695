package dev.anc.check.p5;

import dev.anc.check.CommandFacts;
import dev.anc.check.EachOffers;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Trial;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class WritesOfferDryRun extends EachOffers {
  WritesOfferDryRun() {
    super(
        "write command",
        OptionRole.DRY_RUN,
        "dry-run option",
        Rule.must("p5-dry-run-flag", "Write commands offer a dry run")
            .covers("p5-must-dry-run")
            .why(
                "A dry run lets an agent check its call, and show a person the plan, before anything changes.")
            .how(
                "Finds write commands by name, summary and scenario, and by what their calls do: one that alters a file or has its own dry run is a write whatever its name, and one that only prints is none. It looks in their help for `--dry-run` under any usual spelling.")
            .blindSpot(
                "Whether it works; p5-dry-run-effect tests that. A command with a mild name that only makes new files is not counted.")
            .fix(
                "Add `--dry-run` to each command that changes something. It validates the input, prints what would change in the selected format, and changes nothing. A command that gains its first option needs an example in its help."));
  }

  @Override
  protected List<Command> subjects(Behavior tool) {
    CommandTree commands = tool.commands();
    Stream<Command> declared =
        tool.trials().declared(Scenario.Kind.WRITE).stream().map(Trial::command);
    Stream<Command> admitted =
        commands
            .all()
            .filter(command -> command.isRoot() ? !commands.hasSubcommands() : command.isLeaf())
            .filter(
                command ->
                    command.particularOptions().stream()
                        .anyMatch(option -> OptionRole.DRY_RUN.isNamed(option.name())));
    Set<Command> declaredReads =
        tool.trials().declared(Scenario.Kind.READ).stream()
            .map(Trial::command)
            .collect(Collectors.toSet());
    Stream<Command> listed =
        Stream.concat(
                commands.leaves(CommandRole.WRITE).stream()
                    .filter(command -> !new CommandFacts(tool).onlySoundsLikeAWrite(command)),
                tool.explored().commands().stream()
                    .filter(new CommandFacts(tool)::writes)
                    .filter(command -> !CommandRole.SIGN_IN.isPlayedBy(command)))
            .filter(command -> !declaredReads.contains(command));
    return Stream.of(listed, declared, admitted).flatMap(each -> each).distinct().toList();
  }

  @Override
  protected boolean isSettled(Behavior tool, Command command) {
    return new CommandFacts(tool).writes(command) || tool.trials().isDeclared(command);
  }
}
