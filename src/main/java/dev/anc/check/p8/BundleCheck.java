package dev.anc.check.p8;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.diagnose.Activity;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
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
            || tool.explored().calls().stream().anyMatch(BundleCheck::writesABundle)
            || commands
                .subcommands()
                .anyMatch(command -> handlesAgentSkills(command) && !onlyAsksAServer(tool, command))
            || BundleAction.installer(commands)
                .filter(
                    found ->
                        found.shown().contains("install")
                            || FOR_AGENTS.matcher(found.command().summary()).find())
                .filter(found -> !onlyAsksAServer(tool, found.command()))
                .isPresent();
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

  private static boolean writesABundle(Call call) {
    return call.run().seen().changes().stream()
        .anyMatch(change -> change.path().endsWith("SKILL.md"));
  }

  /** Skills that it keeps on a server are the tool's subject, and no guide to the tool. */
  private static boolean onlyAsksAServer(Behavior tool, Command command) {
    return tool.explored()
        .furthest()
        .filter(call -> call.command().lineage().anyMatch(command::equals) && !command.isRoot())
        .anyMatch(call -> call.run().ownRequests().stream().anyMatch(Activity::changesSomething));
  }
}
