package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.validation.Violation;
import java.util.List;
import java.util.Optional;

final class SpecHasItsShape extends ProtocolCheck {
  SpecHasItsShape() {
    super(
        Rule.should("anid-spec-shape", "The specification has a known shape")
            .why("A runtime can only use the specifications whose fields it knows.")
            .how(
                "It must have `version`, `command` and valid JSON Schemas in `input_schema` and `output_schema`; or `name`, `description` and `args`.")
            .blindSpot("Whether it describes the input truly.")
            .fix(
                "Print `{\"version\": \"1.0\", \"command\": NAME, \"input_schema\": {...}, \"output_schema\": {...}}`, with a JSON Schema in each of the last two."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Protocol.Spec> specs =
        protocol.specs().stream().filter(spec -> spec.document().isPresent()).toList();
    for (Protocol.Spec spec : specs) {
      Optional<Violation> violation = AnidSchemas.inSpec(spec.document().orElseThrow());
      if (violation.isPresent()) {
        return Outcome.fault(
            spec.run(),
            "prints a specification that is wrong " + violation.get().describe(),
            Repro.Show.STDOUT_ONLY);
      }
    }
    return specs.isEmpty()
        ? Outcome.unverified("no specification was printed; see anid-emit-spec")
        : Outcome.observed(
            "a known shape from " + Run.commands(specs.stream().map(Protocol.Spec::run).toList()));
  }
}
