package dev.anc.check.p8;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class UpdatesItsBundleTest extends Judging {
  private static final String ID = "p8-bundle-update";

  @Test
  void passesAnUpdateOfTheBundle() {
    withCommands("install-skill  Copy the bundle", "update-skill  Copy it again")
        .judge(ID)
        .passes();
  }

  @Test
  void updatingSomethingElseDoesNotCount() {
    withCommands("install-skill  Copy the bundle", "update  Update an item").judge(ID).misses();
  }
}
