package dev.anc.check.p3;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class OffersExamplesTest extends Judging {
  private static final String ID = "p3-examples-subcommand";

  @Test
  void passesACommandOrAnOption() {
    withCommands("examples  Show common uses").judge(ID).passes();
    withOptions("--examples  Show common uses").judge(ID).passes();
  }

  @Test
  void buildingExamplesIsSomethingElse() {
    withOptions("--examples  Build all examples", "--example [<NAME>]  Name of the one to run")
        .judge(ID)
        .misses();
  }
}
