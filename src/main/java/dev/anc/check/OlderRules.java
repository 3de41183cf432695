package dev.anc.check;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Sign;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;

/**
 * What anc 1.1 could tell from a run. A fault that it would have overlooked may always have been
 * there, so it does not count against a baseline of that time.
 */
final class OlderRules {
  private OlderRules() {}

  static boolean overlook(Fault fault) {
    Run run = fault.run();
    if (run == null) {
      return false;
    }
    Diagnosis diagnosis = run.diagnosis();
    return switch (fault.kind()) {
      case Fault.EXIT_0 ->
          !diagnosis.shows(Sign.LABELLED_ERROR)
              || !Collections.disjoint(
                  Words.of(diagnosis.message()), List.of("using", "creating", "note"));
      case Fault.QUESTION ->
          run.probe().stdin() == Probe.Stdin.OPEN_PIPE
              || (run.succeeded()
                  && !run.text().strip().contains(diagnosis.message() + "\n")
                  && !run.text().strip().endsWith(diagnosis.message()));
      case Fault.DAMAGED_FILE, Fault.PARTLY_FAILED, Fault.LIMIT_IGNORED, Fault.CUT_WHEN_GROWN ->
          true;
      case "cut" -> run.failed();
      default -> false;
    };
  }
}
