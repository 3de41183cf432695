package dev.anc.check.p8;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;

final class UpdatesItsBundle extends BundleCheck {
  UpdatesItsBundle() {
    super(
        Rule.may("p8-bundle-update", "A command updates the skill bundle")
            .covers("p8-may-bundle-update")
            .why("A bundle that is older than the tool teaches an agent options that are gone.")
            .how(
                "Where help speaks of a skill bundle or the project has a root SKILL.md, looks for a command or option that updates it.")
            .blindSpot("Whether the update works; it is never run.")
            .fix(
                "Add `skill update`, which rewrites every installed copy from the bundle that ships with this version."));
  }

  @Override
  Outcome judge(CommandTree commands) {
    return BundleAction.updater(commands)
        .map(action -> Outcome.declared("help offers " + action.shown()))
        .orElseGet(() -> Outcome.notOffered("a command that updates the skill bundle", commands));
  }
}
