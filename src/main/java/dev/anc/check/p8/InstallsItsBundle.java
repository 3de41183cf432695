package dev.anc.check.p8;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.CommandTree;

final class InstallsItsBundle extends BundleCheck {
  InstallsItsBundle() {
    super(
        Rule.must("p8-bundle-install", "A command installs the skill bundle")
            .covers("p8-must-bundle-install")
            .why(
                "A bundle helps only where the agent's host looks for it, and each host looks elsewhere.")
            .how(
                "Where help speaks of a skill bundle or the project has a root SKILL.md, looks for a command or option that installs it.")
            .blindSpot("Whether the installation works; it is never run.")
            .fix(
                "Add `skill install HOST`, which copies the bundle to that host's skills folder, with `--all`, `--dry-run` and an example; and `skill update` beside it."));
  }

  @Override
  Outcome judge(CommandTree commands) {
    return BundleAction.installer(commands)
        .map(action -> Outcome.declared("help offers " + action.shown()))
        .orElseGet(() -> Outcome.notOffered("a command that installs the skill bundle", commands));
  }
}
