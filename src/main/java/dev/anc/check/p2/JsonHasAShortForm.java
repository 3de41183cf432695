package dev.anc.check.p2;

import dev.anc.check.JsonCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.JsonSwitch;
import java.util.Optional;

final class JsonHasAShortForm extends JsonCheck {
  JsonHasAShortForm() {
    super(
        Rule.should("p2-json-aliases", "--json selects JSON")
            .covers("p2-should-json-aliases")
            .why("`--json` is what an agent tries first.")
            .how(
                "Looks on every help page for `--json` or `--jsonl` as an option that selects the output. A tool that prints only JSON needs none.")
            .blindSpot("Aliases that help leaves out.")
            .fix(
                "Accept `--json` (and `--jsonl` for streams) as short for the format option, and list it in the help. Give it a variable, and let it turn on JSON errors too."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    Optional<JsonSwitch> offered = json.offered();
    if (offered.isEmpty()) {
      return Outcome.notApplicable("JSON is what it prints with no option");
    }
    return commands
        .offers()
        .filter(
            offer ->
                offer.option().names().stream().anyMatch(name -> name.matches("--?(?:nd)?jsonl?"))
                    && JsonSwitch.read(offer).isPresent())
        .findFirst()
        .map(offer -> Outcome.declared("help offers " + offer.shown()))
        .orElseGet(
            () ->
                Outcome.lacking(
                    "JSON is selected by "
                        + offered.get().offer().shown()
                        + ", and not by `--json` or `--jsonl`",
                    offered.get().offer().command()));
  }
}
