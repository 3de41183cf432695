package dev.anc.check.p7;

import dev.anc.check.CommandFacts;
import dev.anc.check.EachOffers;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Trial;
import dev.anc.target.Scenario;
import java.util.List;
import java.util.stream.Stream;

final class WaitsTakeATimeout extends EachOffers {
  WaitsTakeATimeout() {
    super(
        "waiting command",
        OptionRole.TIMEOUT,
        "timeout option",
        Rule.should("p7-timeout-behavioral", "Commands that wait take a timeout")
            .covers("p7-should-timeout")
            .why(
                "A tool that gives up by itself can say how far it got. One that is killed cannot.")
            .how(
                "Finds commands that wait, watch or follow, by their names, options and scenarios, and looks in their help for a timeout. Servers are left out.")
            .blindSpot("Commands that are slow without saying so.")
            .fix(
                "Add `--timeout DURATION` to each command that waits or watches. On expiry, exit non-zero and say what was still pending. Give the option a variable, and show that and the default in the help."));
  }

  @Override
  protected List<Command> subjects(Behavior tool) {
    CommandTree commands = tool.commands();
    Stream<Command> declared =
        tool.trials().declared(Scenario.Kind.LONG_RUNNING).stream().map(Trial::command);
    Stream<Command> byOption =
        commands
            .offers()
            .filter(offer -> OptionRole.WAIT.isPlayedBy(offer.option()))
            .map(Offer::command);
    Stream<Command> bounded = commands.offer(OptionRole.TIMEOUT).map(Offer::command).stream();
    return Stream.of(commands.leaves(CommandRole.WAIT).stream(), byOption, declared, bounded)
        .flatMap(each -> each)
        .filter(command -> !CommandRole.SERVE.isPlayedBy(command))
        .distinct()
        .toList();
  }

  @Override
  protected boolean isSettled(Behavior tool, Command command) {
    return new CommandFacts(tool).goesOn(command) || tool.trials().isDeclared(command);
  }
}
