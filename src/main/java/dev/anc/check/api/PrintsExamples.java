package dev.anc.check.api;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.stream.Stream;

final class PrintsExamples extends OperationCheck {
  PrintsExamples() {
    super(
        Rule.must("api-example", "example prints each kind as JSON")
            .why("An agent edits a working payload more reliably than it builds one from a schema.")
            .how(
                "Runs `example ID --kind` with body, params and response for a sample of the operations. Each must print JSON; the payload may stand under `result`, and may be null.")
            .blindSpot("Operations outside the sample.")
            .fix(
                "Synthesise each kind of example from the schemas, and print `{\"result\": null}` where an operation has none of that kind."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    List<Run> runs =
        tool.runAll(
            ids.stream()
                .flatMap(
                    id ->
                        Stream.of("body", "params", "response")
                            .map(kind -> Probe.of("example", id, "--kind", kind))));
    return runs.stream()
        .filter(run -> Api.json(run).isEmpty())
        .findFirst()
        .map(Api::noJson)
        .orElseGet(() -> Outcome.observed("JSON of all three kinds for " + Quote.list(ids)));
  }
}
