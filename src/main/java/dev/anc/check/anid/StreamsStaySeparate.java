package dev.anc.check.anid;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class StreamsStaySeparate extends ProtocolCheck {
  StreamsStaySeparate() {
    super(
        Rule.must("anid-stream-separation", "Stdout has only data, and stderr only JSON")
            .why("A runtime hands each stream to a JSON parser, and one line of prose breaks it.")
            .how(
                "In NDJSON read-only calls and failures, stdout must be JSON or empty and hold no error, and stderr must be JSON or empty.")
            .blindSpot("Commands that no scenario reaches.")
            .fix(
                "Write records to stdout. Write logs, warnings and errors to stderr, each as one JSON object on a line."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Run> runs =
        Stream.concat(
                protocol.ndjsonReads().stream().map(TrialRun::run), protocol.failures().stream())
            .filter(run -> run.printedBytes() > 0)
            .toList();
    for (Run run : runs) {
      Optional<String> onStdout = notJson(Ndjson.wholeLines(run));
      if (onStdout.isPresent()) {
        return Outcome.fault(
            run, "prints more than data on stdout: " + onStdout.get(), Repro.Show.STDOUT_ONLY);
      }
      if (run.failed()
          && JsonRuns.valuesIn(run.out()).stream().anyMatch(value -> value.has("error_code"))) {
        return Outcome.fault(run, "prints its error on stdout", Repro.Show.STDOUT_ONLY);
      }
      Optional<String> onStderr = notJson(run.err());
      if (onStderr.isPresent()) {
        return Outcome.fault(
            run, "prints plain text on stderr: " + onStderr.get(), Repro.Show.STDERR_ONLY);
      }
    }
    return runs.isEmpty()
        ? Outcome.unverified(tool.trials().howToGetReads())
        : Outcome.observed("only JSON on both streams of " + Run.commands(runs));
  }

  private static Optional<String> notJson(String text) {
    return Json.parse(text).filter(JsonNode::isContainerNode).isPresent()
        ? Optional.empty()
        : Ndjson.flaw(text);
  }
}
