package dev.anc.check.p1;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Run this on each change. The path is available to the command as $CHANGED_PATH",
        "The hook receives the name in the environment variable TOOL_NAME",
        "What to start. $TOOL_JOB is set for each child process"
      })
  void aVariableForAChildSetsNoOption(String description) {
    withOptions("--exec CMD  " + description).judge(ID).misses();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The command to run [env: TOOL_EXEC]",
        "The command to run, unless $TOOL_EXEC is set",
        "Arguments that are passed to the command [env: TOOL_ARGS]",
        "Flags that are passed to the program. Defaults to $TOOL_FLAGS"
      })
  void aVariableThatNamesTheChildDoes(String description) {
    withOptions("--exec CMD  " + description).judge(ID).passes("1 of 1 option");
  }
}
