package dev.anc.check.p7;

import dev.anc.check.CommandFacts;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Trial;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** The commands that print a collection. */
final class Lists {
  private Lists() {}

  /** Those that help lists and that can grow, and those of read scenarios that ask for a list. */
  static List<Command> commands(Behavior tool) {
    Stream<Command> declared =
        tool.trials().declared(Scenario.Kind.READ).stream()
            .filter(Lists::asksForOne)
            .map(Trial::command);
    return Stream.concat(
            tool.commands().leaves(CommandRole.LIST).stream()
                .filter(
                    command ->
                        command.offer(OptionRole.LIMIT).isPresent() || canGrow(tool, command)),
            declared)
        .distinct()
        .toList();
  }

  /** What is searched for in the caller's own input is as long as the caller makes it. */
  private static boolean canGrow(Behavior tool, Command command) {
    return !new CommandFacts(tool).listsAFixedSet(command)
        && command.operands().stream()
            .noneMatch(operand -> operand.name().equalsIgnoreCase("input"));
  }

  static boolean asksForOne(Trial trial) {
    return CommandRole.LIST.isPlayedBy(trial.command())
        || (trial.command().isRoot()
            && trial.probe().args().stream()
                .anyMatch(arg -> arg.matches("(?:--)?(?:list|search)")));
  }
}
