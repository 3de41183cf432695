package dev.anc.check.p8;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.text.Words;
import java.util.regex.Pattern;

/** A check of a tool that has a skill bundle. For others it is not applicable. */
abstract class BundleCheck extends BehavioralCheck {
  private static final Pattern BUNDLE =
      Words.prose("\\bskill bundle\\b|\\bagent skills?\\b|\\bSKILL\\.md\\b");
  private static final Pattern FOR_AGENTS =
      Words.prose("\\b(?:agents?|bundles?|assistants?|ai|llm|hosts?|install\\w*)\\b|SKILL\\.md");

  BundleCheck(Rule.Builder rule) {
    super(rule);
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    boolean seen =
        tool.shipsSkill()
            || commands.all().anyMatch(command -> namesABundle(command.page().text()))
            || commands.subcommands().anyMatch(BundleCheck::handlesAgentSkills)
            || BundleAction.installer(commands).isPresent();
    return seen ? judge(commands) : Outcome.notApplicable("no skill bundle was seen");
  }

  abstract Outcome judge(CommandTree commands);

  private static boolean namesABundle(String page) {
    return Words.mayHold(page, "skill") && BUNDLE.matcher(page).find();
  }

  private static boolean handlesAgentSkills(Command command) {
    return BundleAction.isNamedForSkills(command)
        && FOR_AGENTS
            .matcher(command.name() + " " + command.summary() + " " + command.page().text())
            .find();
  }
}
