package dev.anc.check.anid;

import dev.anc.check.Check;
import dev.anc.check.Layer;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Evidence;
import dev.anc.evidence.Fixtures;
import dev.anc.evidence.Quote;
import java.util.List;

final class FixturesArePresent extends Check {
  FixturesArePresent() {
    super(
        Layer.PROJECT,
        Rule.should("anid-fixtures-present", "The five fixtures are there")
            .why(
                "The fixtures are the tool's contract: an agent can learn its successes and failures without running it.")
            .how(
                "Looks in `tests/fixtures/anel/` for introspection.yaml, success.ndjson, error_invalid_arg.json, error_timeout.json and error_auth_fail.json.")
            .blindSpot("Their contents; the next two checks test those.")
            .fix(
                "Save real output of the tool under each missing name, and name the file in the `fixture` of the scenario that produces it."));
  }

  @Override
  public Outcome judge(Evidence evidence) {
    List<String> missing =
        FixtureNames.ALL.stream()
            .filter(name -> evidence.fixtures().named(name).isEmpty())
            .toList();
    return missing.isEmpty()
        ? Outcome.declared("all five are in " + Fixtures.FOLDER)
        : Outcome.absent(Fixtures.FOLDER + " lacks " + Quote.list(missing));
  }
}
