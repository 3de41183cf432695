package dev.anc.check.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class DryRunShowsTheRequest extends OperationCheck {
  DryRunShowsTheRequest() {
    super(
        Rule.must("api-dry-run", "A dry run prints the planned request")
            .why("An agent sees exactly what would be sent, before anything is.")
            .how(
                "Runs `api ID --params … --dry-run` for scenarios and, in the sandbox, for a sample of the operations. It must print the method and the URL as JSON, and no request may reach a backend.")
            .blindSpot(
                "Without a scenario that has a backend, a request whose failure the tool ignores.")
            .fix(
                "Under `--dry-run`, build the request and print `{\"request\": {\"method\": ..., \"url\": ...}}` in place of sending it. Fetch no token either."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    List<Run> declared =
        tool.runAll(api.declaredCalls().stream().map(trial -> trial.plus("--dry-run").probe()));
    List<Run> sampled = tool.sandboxed() ? api.rehearse(ids) : List.of();
    // An example that is refused as invalid is api-example-roundtrip's to judge.
    List<Run> runs =
        Stream.concat(declared.stream(), sampled.stream().filter(run -> run.exitCode() != 2))
            .toList();
    for (Run run : runs) {
      if (!run.seen().requests().isEmpty()) {
        return Outcome.fault(
            run, "sends " + Effects.describe(run.seen().requests().get(0)), Repro.Show.OUTPUT);
      }
      Optional<JsonNode> plan = Api.json(run);
      if (plan.isEmpty()) {
        return Api.noJson(run);
      }
      if (!showsMethodAndUrl(plan.get())) {
        return Outcome.fault(run, "does not print both the method and the URL", Repro.Show.OUTPUT);
      }
    }
    if (runs.isEmpty()) {
      return sampled.isEmpty()
          ? Outcome.unverified(tool.sandboxed() ? Api.TOO_LARGE : Api.NO_SANDBOX)
          : Api.noJson(sampled.get(0));
    }
    return Outcome.observed("a method and a URL, with no request, from " + Run.commands(runs));
  }

  private static boolean showsMethodAndUrl(JsonNode plan) {
    return Api.texts(plan)
            .anyMatch(text -> text.matches("(?i)GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS"))
        && (Api.texts(plan).anyMatch(text -> text.matches("(?:https?://|\\{backend}).*"))
            || plan.findValues("url").stream().anyMatch(url -> !url.asText().isBlank()));
  }
}
