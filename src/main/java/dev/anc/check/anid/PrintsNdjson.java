package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

final class PrintsNdjson extends ProtocolCheck {
  PrintsNdjson() {
    super(
        Rule.must("anid-ndjson", "Each line is one JSON object")
            .why("An agent can act on each record as it comes, and stop reading at any line.")
            .how(
                "Makes each read-only call with `--output-format ndjson`. Every line must be one JSON object, and `seq`, where present, must rise.")
            .blindSpot("Commands that no read-only call reaches.")
            .fix(
                "In NDJSON print each record as one compact object on its own line, with no array around them. Count `seq` upwards."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> runs = protocol.ndjsonReads().stream().map(TrialRun::run).toList();
    for (Run run : runs) {
      if (!run.succeeded()) {
        return Outcome.fault(run, run.outcome(), Repro.Show.EXIT_CODE);
      }
      Optional<String> fault = Ndjson.flaw(Ndjson.wholeLines(run)).or(() -> fallingSeq(run));
      if (fault.isPresent()) {
        return Outcome.fault(run, "does not print NDJSON: " + fault.get(), Repro.Show.STDOUT_ONLY);
      }
    }
    List<Run> printing = runs.stream().filter(run -> !run.out().isBlank()).toList();
    return printing.isEmpty()
        ? Outcome.unverified("no record was seen; " + tool.trials().howToGetReads())
        : Outcome.observed("one object a line from " + Run.commands(printing));
  }

  private static Optional<String> fallingSeq(Run run) {
    List<Long> seqs =
        Ndjson.records(run).stream()
            .map(each -> each.path("seq"))
            .filter(JsonNode::isNumber)
            .map(JsonNode::asLong)
            .toList();
    return IntStream.range(1, seqs.size())
        .filter(i -> seqs.get(i) <= seqs.get(i - 1))
        .mapToObj(i -> "`seq` goes from " + seqs.get(i - 1) + " to " + seqs.get(i))
        .findFirst();
  }
}
