package dev.anc.check.p8;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class InstallsItsBundleTest extends Judging {
  private static final String ID = "p8-bundle-install";

  @Test
  void passesACommandOrAnOption() {
    withCommands("skill  Manage the skill bundle")
        .page("skill", commands("tool skill", "install  Copy it to a host"))
        .judge(ID)
        .passes("`skill install`");
    withOptions("--install-skill  Copy the files to your agent").judge(ID).passes();
  }

  @Test
  void missesABundleWithNone() {
    withCommands("skill  Print SKILL.md", "install  Install a package").judge(ID).misses();
  }

  @Test
  void otherSkillsAreNoBundle() {
    withCommands("skills  List the skills of a player").judge(ID).isNotApplicable();
  }
}
