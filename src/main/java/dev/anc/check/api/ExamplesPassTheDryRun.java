package dev.anc.check.api;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;

final class ExamplesPassTheDryRun extends OperationCheck {
  ExamplesPassTheDryRun() {
    super(
        Rule.should("api-example-roundtrip", "The tool's examples pass its dry run")
            .why(
                "An example that the tool itself rejects costs the agent a failed call and its trust.")
            .how(
                "In the sandbox, feeds the params and body examples of a sample of the operations to `api ID --dry-run`. Each must succeed.")
            .blindSpot("Operations outside the sample, and examples too large for an argument.")
            .fix(
                "Make examples meet every constraint that validation applies: required fields, enums, formats and bounds."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    if (!tool.sandboxed()) {
      return Outcome.unverified("the examples were not tried: " + Behavior.NEEDS_SANDBOX);
    }
    List<String> exemplified =
        ids.stream()
            .filter(
                id ->
                    Api.json(api.example(id, "params")).isPresent()
                        && Api.json(api.example(id, "body")).isPresent())
            .toList();
    if (exemplified.isEmpty()) {
      return Outcome.unverified("no example was printed; see api-example");
    }
    List<Run> runs = api.rehearse(exemplified);
    if (runs.isEmpty()) {
      return Outcome.unverified(Api.TOO_LARGE);
    }
    List<String> tried = runs.stream().map(run -> run.probe().args().get(1)).toList();
    return runs.stream()
        .filter(run -> !run.succeeded())
        .findFirst()
        .<Outcome>map(
            run ->
                Outcome.fault(
                    run,
                    "rejects the tool's own example: it " + run.outcome(),
                    Repro.Show.EXIT_CODE))
        .orElseGet(
            () -> Outcome.observed("the dry run accepts the examples of " + Quote.list(tried)));
  }
}
