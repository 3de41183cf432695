package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class RejectsUnknownCommands extends BehavioralCheck {
  RejectsUnknownCommands() {
    super(
        Rule.must("p4-unknown-command", "Rejects an unknown command")
            .covers("p4-must-exit-code-mapping")
            .why(
                "Agents invent commands. If an invented one exits 0, the agent believes that it ran.")
            .how(
                "In the sandbox, runs a made-up subcommand of the tool and, when exploring, of each group. It must exit non-zero, unless the usage allows a free operand in that place.")
            .blindSpot("Groups whose usage allows a free operand.")
            .fix(
                "For an unknown command, name it on stderr, list or suggest the real ones, and exit 2. Do not print the help and exit 0.")
            .fix(
                Framework.COBRA,
                "Cobra checks the arguments only of a command that can run. Before `Execute`, call `rootCmd.InitDefaultCompletionCmd()`, so that its own `completion` group exists. Then give each command that has subcommands `Args = cobra.NoArgs` and a `RunE` that returns `cmd.Help()`.")
            .fix(Framework.COMMANDER, "Call `allowExcessArguments(false)` on the program."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    if (!commands.hasSubcommands()) {
      return Outcome.notApplicable("it has no subcommands");
    }
    Optional<Run> run = tool.badCommand();
    if (run.isEmpty()) {
      return Outcome.unverified("a made-up command was not tried: " + Behavior.NEEDS_SANDBOX);
    }
    Stream<Call> top =
        run.stream()
            .filter(made -> made.failed() || !commands.root().takesFreeOperand())
            .map(tool.calls()::of);
    List<Probe> below =
        tool.explored().groups().stream()
            .filter(group -> !group.takesFreeOperand())
            .map(group -> Probe.of(group.path()).plus(Behavior.MADE_UP_COMMAND))
            .toList();
    Survey survey =
        Survey.of(
            tool,
            Stream.concat(top, tool.runAll(below.stream()).stream().map(tool.calls()::of)),
            call ->
                call.run().failed()
                    ? Judgement.heldIf(!call.diagnosis().tookAsData(Behavior.MADE_UP), call.run())
                    : Fault.accepted(call.run()));
    return survey.outcome(
        () ->
            Outcome.observed(
                Quote.list(
                    survey.held().stream()
                        .map(each -> each.command() + " " + each.ending())
                        .toList())),
        () -> Outcome.notApplicable("a free operand may stand where a command does"));
  }
}
