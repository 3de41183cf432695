package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class OptionsHaveVariablesTest extends Judging {
  private static final String ID = "p1-env-hints";

  @Test
  void countsTheOptionsWithAVariable() {
    withOptions("--port <N>  The port [env: TOOL_PORT=]", "--all  Everything", "--help  This text")
        .judge(ID)
        .passes("1 of 2 options");
  }

  @Test
  void aSectionOfVariablesCounts() {
    tool("Usage: tool [--all]\n\nEnvironment:\n  TOOL_OPTS  Default options")
        .judge(ID)
        .passes("TOOL_OPTS");
  }

  @Test
  void placeholdersAndTheHomeAreNoSettings() {
    withOptions("--out OUT_FILE  Write to OUT_FILE (default: $HOME/out)").judge(ID).misses();
  }

  @Test
  void noOptionsNeedNoVariables() {
    withOptions("-h, --help  This text", "--version  The version").judge(ID).isNotApplicable();
  }
}
