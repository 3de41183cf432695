package dev.anc.check.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

final class ValidatesLocally extends OperationCheck {
  ValidatesLocally() {
    super(
        Rule.must("api-local-validation", "Bad input is rejected before any request")
            .why(
                "A local error names the field at once. A server's is slow, vague and may cost quota.")
            .how(
                "Calls an operation with broken JSON, and one that has a parameter in its path without it. Each must exit 2 with `error.code` and `error.message` as JSON, and send nothing.")
            .blindSpot("Other kinds of invalid input.")
            .fix(
                "Parse and validate `--params` and `--body` against the operation's schema first. On a fault print `{\"error\": {\"code\": ..., \"message\": ...}}` and exit 2."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    List<Probe> probes = new ArrayList<>();
    api.declaredCalls().stream()
        .findFirst()
        .ifPresent(
            trial ->
                probes.add(
                    trial
                        .probe()
                        .withArgs(trial.probe().args().subList(0, 2))
                        .plus("--params", "{")));
    if (tool.sandboxed()) {
      probes.add(harmless(api.callable().get(0), "{"));
      api.callable().stream()
          .filter(operation -> operation.path("path").asText().contains("{"))
          .min(Comparator.comparing(operation -> !isGet(operation)))
          .ifPresent(operation -> probes.add(harmless(operation, "{}")));
    }
    List<Run> runs = tool.runAll(probes.stream());
    for (Run run : runs) {
      if (!run.seen().requests().isEmpty()) {
        return Outcome.fault(
            run, "sends " + Effects.describe(run.seen().requests().get(0)), Repro.Show.EXIT_CODE);
      }
      if (run.exitCode() != 2) {
        return Outcome.fault(
            run,
            run.ending()
                + ", not with code 2"
                + (run.failed() ? ": " + Quote.of(run.message()) : ""),
            Repro.Show.EXIT_CODE);
      }
      if (Stream.of(run.err(), run.out())
          .flatMap(stream -> JsonRuns.valuesIn(stream).stream())
          .map(value -> value.path("error"))
          .noneMatch(error -> error.hasNonNull("code") && error.hasNonNull("message"))) {
        return Outcome.fault(
            run,
            "fails without `error.code` and `error.message`: " + Quote.of(run.message()),
            Repro.Show.OUTPUT);
      }
    }
    return runs.isEmpty()
        ? Outcome.unverified(Api.NO_SANDBOX)
        : Outcome.observed("a JSON error and exit 2 from " + Run.commands(runs));
  }

  /** An operation that may write is only ever rehearsed. */
  private static Probe harmless(JsonNode operation, String params) {
    Probe call = Probe.of("api", operation.path("id").asText(), "--params", params);
    return isGet(operation) ? call : call.plus("--dry-run");
  }

  private static boolean isGet(JsonNode operation) {
    return operation.path("method").asText().equalsIgnoreCase("GET");
  }
}
