package dev.anc.check.p1;

import dev.anc.check.Check;
import java.util.List;

/** The checks of principle 1, in the order of the report. */
public final class NonInteractiveChecks {
  private NonInteractiveChecks() {}

  public static List<Check> all() {
    return List.of(
        new RunsUnattended(),
        new IgnoresIdleStdin(),
        new NoPromptInCi(),
        new PromptsCanBeTurnedOff(),
        new SignsInWithoutBrowser(),
        new OptionsHaveVariables(),
        new SecretsNeedNoArgument(),
        new SecretsAreNotEchoed(),
        new HelpShowsDefaults(),
        new IsRichOnATerminal());
  }
}
