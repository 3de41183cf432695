package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Printable;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

final class ExitCodesFollowTheClass extends BehavioralCheck {
  ExitCodesFollowTheClass() {
    super(
        Rule.must("subprocess-exit-classes", "Usage and config exit 2, the rest 1")
            .why("The code alone tells the caller whether the same call could succeed later.")
            .how(
                "Bad usage and config errors must exit 2. Failures against a backend that stalls, refuses or answers with an error must exit 1.")
            .blindSpot(
                "Classes that no scenario provokes; the evidence names those that were seen.")
            .fix(
                "Derive the exit code from the error's type in one place: 2 for usage and config, 1 for all others."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Contract contract = new Contract(tool);
    Set<String> seen = new TreeSet<>();
    for (Run run :
        Stream.concat(contract.badUsage().stream(), contract.errorScenarios().stream()).toList()) {
      String type = Printable.cut(Contract.expectedType(run).orElse(Contract.typeOf(run)), 40);
      int expected = type.equals("usage") || type.equals("config") ? 2 : 1;
      if (!type.isEmpty() && run.exitCode() != expected) {
        return Outcome.fault(
            run,
            run.ending() + " for a failure of the class " + type + ", not " + expected,
            Repro.Show.EXIT_CODE);
      }
      seen.add(type);
    }
    seen.remove("");
    return Outcome.observed("the right code for " + String.join(", ", seen));
  }
}
