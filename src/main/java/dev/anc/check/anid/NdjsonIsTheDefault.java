package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Trial;
import java.util.List;
import java.util.Optional;

final class NdjsonIsTheDefault extends ProtocolCheck {
  NdjsonIsTheDefault() {
    super(
        Rule.should("anid-default-ndjson", "NDJSON is the default on a pipe")
            .why("Tools then compose through pipes with no options at all.")
            .how(
                "Makes each read-only call with no format option, on a pipe. Every line must be one JSON object.")
            .blindSpot("Commands that no read-only call reaches.")
            .fix("With no `--output-format`, print text on a terminal and NDJSON elsewhere."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> runs =
        tool
            .runAll(
                protocol.reads().stream()
                    .filter(trial -> !Protocol.choosesFormat(trial))
                    .map(Trial::probe))
            .stream()
            .filter(run -> !run.out().isBlank())
            .toList();
    for (Run run : runs) {
      Optional<String> fault = Ndjson.flaw(Ndjson.wholeLines(run));
      if (fault.isPresent()) {
        return Outcome.fault(
            run, "does not print NDJSON on a pipe: " + fault.get(), Repro.Show.STDOUT_ONLY);
      }
    }
    return runs.isEmpty()
        ? Outcome.unverified("no output was seen; " + tool.trials().howToGetReads())
        : Outcome.observed("NDJSON with no option from " + Run.commands(runs));
  }
}
