package dev.anc.check.p6;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalOptionsReachSubcommandsTest extends Judging {
  private static final String ID = "p6-global-flags-behavioral";

  private Sample quiet() {
    return tool(commands("tool", "list  List items") + options("--quiet  Only data"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list --quiet", "--quiet list"})
  void passesEitherPlace(String args) {
    quiet().reads("list", "echo x").on(args, "echo x").judge(ID).passes();
  }

  @Test
  void missesARefusal() {
    quiet().reads("list", "echo x").judge(ID).misses("--quiet");
  }

  @Test
  void withNoReadRunThePagesMustListIt() {
    quiet().page("list", options("--quiet  Only data")).judge(ID).passes().with(Confidence.MEDIUM);
    quiet().page("list", "Usage: tool list").judge(ID).isUnverified();
  }

  @Test
  void eachCommandThatRefusesItHasAFinding() {
    tool(commands("tool", "list  List items", "status  Show the state")
            + options("--quiet  Only data"))
        .reads("list", "echo x")
        .reads("status", "echo y")
        .judge(ID)
        .finds("list:missed", "status:missed");
  }
}
