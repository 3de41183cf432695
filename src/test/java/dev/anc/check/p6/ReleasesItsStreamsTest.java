package dev.anc.check.p6;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasesItsStreamsTest extends Judging {
  private static final String ID = "p6-streams-released";

  @Test
  void missesAHelperThatKeepsAStream() {
    exploring("status", "sleep 60 >/dev/null & echo up").judge(ID).finds("status:held");
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo up", "sleep 60 >/dev/null 2>&1 & echo up", "sleep 0.1 & echo up"})
  void passesOneThatLetsGo(String code) {
    exploring("status", code).judge(ID).passes();
  }
}
