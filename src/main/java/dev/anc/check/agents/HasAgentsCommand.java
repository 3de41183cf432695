package dev.anc.check.agents;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Run;
import dev.anc.text.Words;
import java.util.regex.Pattern;

final class HasAgentsCommand extends BehavioralCheck {
  private static final Pattern NO_SUCH_COMMAND =
      Words.prose(
          "\\b(?:unknown|unrecogni[sz]ed|invalid|no such) (?:sub)?(?:command|argument|choice)");

  HasAgentsCommand() {
    super(
        Rule.must("agents-subcommand", "There is an agents command")
            .why("One fixed name lets an agent find the guide of any tool without searching.")
            .how("Runs `TOOL agents`. It must not be refused as an unknown command, nor ignored.")
            .blindSpot("What it prints; the other checks of this group test that.")
            .fix(
                "Add `agents [TOPIC]`, which prints a page of Markdown that ships inside the tool."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Guide guide = new Guide(tool);
    Run run = guide.orientation();
    boolean refused = run.failed() && NO_SUCH_COMMAND.matcher(run.message()).find();
    return guide.exists() && !refused
        ? Outcome.observed(run.command() + " is a command")
        : Outcome.noResult(run, "prints nothing of its own");
  }
}
