package dev.anc.check.p4;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Run;
import java.util.Optional;

final class RejectsUnknownCommands extends BehavioralCheck {
  RejectsUnknownCommands() {
    super(
        Rule.must("p4-unknown-command", "Rejects an unknown command")
            .covers("p4-must-exit-code-mapping")
            .why(
                "Agents invent commands. If an invented one exits 0, the agent believes that it ran.")
            .how(
                "In the sandbox, runs a made-up subcommand. It must exit non-zero, unless the usage allows a free operand in that place.")
            .blindSpot("Made-up commands further down the tree.")
            .fix(
                "For an unknown command, name it on stderr, list or suggest the real ones, and exit 2. Do not print the help and exit 0.")
            .fix(Framework.COBRA, "Set `Args: cobra.NoArgs` on a root command that has a `Run`.")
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
    if (run.get().failed()) {
      return Outcome.observed(run.get().command() + " " + run.get().ending());
    }
    if (commands.root().takesFreeOperand()) {
      return Outcome.notApplicable("a free operand may stand where a command does");
    }
    return Outcome.didNotFail(run.get());
  }
}
