package dev.anc.check.p2;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class JsonHasOneEnvelopeTest extends Judging {
  private static final String ID = "p2-consistent-envelope";

  private Sample printing(String one, String other) {
    return tool().reads("one", Sample.print(one)).reads("other", Sample.print(other));
  }

  @Test
  void passesASharedShape() {
    printing("{\"data\":[],\"next\":1}", "{\"data\":{}}").judge(ID).passes();
    printing("[1]", "[]").judge(ID).passes();
  }

  @Test
  void missesDifferentShapes() {
    printing("{\"data\":[]}", "[]").judge(ID).misses("an array");
    printing("{\"users\":[]}", "{\"count\":1}").judge(ID).misses("users", "count");
  }

  @Test
  void theVersionIsNoSecondRun() {
    tool().reads("list", "echo '[]'").reads("version", "echo '{\"v\":1}'").judge(ID).isUnverified();
  }
}
