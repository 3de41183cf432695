package dev.anc.check.api;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

final class ListsItsOperations extends BehavioralCheck {
  ListsItsOperations() {
    super(
        Rule.must("api-operations", "operations lists unique, stable ids")
            .why(
                "The id is the handle by which an agent asks for schemas and makes calls, today and tomorrow.")
            .how(
                "Runs `operations` twice. It must print `operations[]` whose `id`s are there, differ from each other, and are the same both times.")
            .blindSpot("Changes from one version to the next.")
            .fix(
                "Print `{\"operations\": [{\"id\": ..., \"method\": ..., \"path\": ...}]}`, with ids taken from the API's description and made unique when the tool is generated."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Run run = new Api(tool).listing();
    if (Api.json(run).isEmpty()) {
      return Api.noJson(run);
    }
    List<String> ids = ids(run);
    if (ids.isEmpty() || ids.contains("")) {
      return Outcome.fault(
          run,
          ids.isEmpty() ? "prints no `operations[]`" : "lists an operation with no `id`",
          Repro.Show.OUTPUT);
    }
    Set<String> seen = new HashSet<>();
    List<String> twice = ids.stream().filter(id -> !seen.add(id)).toList();
    if (!twice.isEmpty()) {
      return Outcome.fault(run, "lists an id twice: " + Quote.list(twice), Repro.Show.OUTPUT);
    }
    return seen.equals(Set.copyOf(ids(tool.run(run.probe().again()))))
        ? Outcome.observed(
            run.command() + " lists " + Quote.count(ids.size(), "unique id") + ", the same twice")
        : Outcome.fault(run, "lists other ids on a second run", Repro.Show.TWICE);
  }

  private static List<String> ids(Run run) {
    return Api.operationsIn(run).stream()
        .map(operation -> operation.path("id").asText(""))
        .toList();
  }
}
