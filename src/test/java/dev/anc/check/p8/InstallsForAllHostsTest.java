package dev.anc.check.p8;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class InstallsForAllHostsTest extends Judging {
  private static final String ID = "p8-install-all";

  private Sample installing(String row) {
    return withCommands("install-skill  Copy the bundle").page("install-skill", options(row));
  }

  @Test
  void passesAll() {
    installing("--all  For every host").judge(ID).passes();
  }

  @Test
  void missesAnotherAll() {
    installing("--allow-root  Also as root").judge(ID).misses();
  }
}
