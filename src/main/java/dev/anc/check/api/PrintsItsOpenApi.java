package dev.anc.check.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.text.Formats;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

final class PrintsItsOpenApi extends OperationCheck {
  PrintsItsOpenApi() {
    super(
        Rule.should("api-openapi", "openapi has every operation")
            .why(
                "The whole description lets other tools be built on the same API, at exactly this version.")
            .how(
                "`openapi` must print a JSON or YAML document in which each listed operation stands, by its id or by its method and path.")
            .blindSpot("Documents of more than 4 MiB, and whether the document is valid OpenAPI.")
            .fix("Embed the document that the tool was generated from, and print it unchanged."));
  }

  @Override
  Outcome judge(Behavior tool, Api api, List<String> ids) {
    Run run = tool.run(Probe.of("openapi"));
    if (run.seen().stdout().truncated()) {
      return Outcome.unverified("the document is larger than the 4 MiB of output that are kept");
    }
    Optional<JsonNode> paths =
        Api.json(run)
            .or(() -> yaml(run))
            .map(document -> document.path("paths"))
            .filter(JsonNode::isObject);
    if (paths.isEmpty()) {
      return Outcome.noResult(run, "prints no document with `paths`");
    }
    Set<String> described = Set.copyOf(paths.get().findValuesAsText("operationId"));
    List<String> missing =
        api.operations().stream()
            .filter(
                each ->
                    !described.contains(each.path("id").asText())
                        && !paths
                            .get()
                            .path(each.path("path").asText())
                            .has(each.path("method").asText().toLowerCase(Locale.ROOT)))
            .map(each -> each.path("id").asText())
            .toList();
    return missing.isEmpty()
        ? Outcome.observed(
            run.command() + " has all " + Quote.count(api.operations().size(), "operation"))
        : Outcome.fault(run, "lacks " + Quote.list(missing), Repro.Show.OUTPUT);
  }

  private static Optional<JsonNode> yaml(Run run) {
    try {
      return Optional.of(Formats.yaml(run.out()));
    } catch (IOException notYaml) {
      return Optional.empty();
    }
  }
}
