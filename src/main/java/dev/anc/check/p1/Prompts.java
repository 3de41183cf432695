package dev.anc.check.p1;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import java.util.Optional;
import java.util.stream.Stream;

/** The calls in which a tool could prompt. */
final class Prompts {

  private Prompts() {}

  /** The scenarios that ought to end. */
  static Stream<Call> declared(Behavior tool) {
    return tool.calls().declared(Scenario.Kind.READ, Scenario.Kind.WRITE, Scenario.Kind.ERROR);
  }

  /** The best call of each command that is not meant to ask. */
  static Stream<Call> explored(Behavior tool) {
    return tool.explored().ending().filter(Prompts::isUnattended);
  }

  static boolean isUnattended(Call call) {
    return !Intent.isInteractive(call.command()) && !Intent.runsAProgram(call.command());
  }

  static boolean endsWithNoInput(Call call) {
    return !call.run().stopped()
        && call.probe().stdin() == Probe.Stdin.NULL
        && !call.probe().args().contains("-");
  }

  /** The question of a run that is no full-screen program. */
  static Optional<String> of(Run run) {
    return Symptoms.question(run).filter(question -> !Symptoms.takesTheScreen(run));
  }

  /** A read has no question of its own, so a sample of reads shows one that the whole tool puts. */
  static boolean isNamedAsARead(Call call) {
    return CommandRole.READ.isPlayedBy(call.command());
  }
}
