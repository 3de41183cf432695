package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class UsesUsualNamesTest extends Judging {
  private static final String ID = "p6-standard-names";

  @Test
  void passesWordsOfTheField() {
    withCommands("rebase  Replay commits", "bisect  Find a change").judge(ID).passes();
  }

  @Test
  void missesASynonymUnlessTheUsualVerbIsThereToo() {
    withCommands("enumerate  List items").judge(ID).misses("`list`");
    withCommands("enumerate  Number items", "list  List items").judge(ID).passes();
  }
}
