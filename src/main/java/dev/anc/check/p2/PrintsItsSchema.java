package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.JsonCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.text.Json;
import java.util.Optional;

final class PrintsItsSchema extends JsonCheck {
  PrintsItsSchema() {
    super(
        Rule.must("p2-schema-print", "Prints the schema of its output")
            .covers("p2-must-schema-print")
            .why(
                "With the schema an agent knows the fields before the first call, and notices when they change.")
            .how(
                "For a tool with JSON output, looks for a `schema` command or a `--schema` option, and runs it where that is safe.")
            .blindSpot("Whether the schema is true; p2-schema-matches tests that.")
            .fix(
                "Add a `schema` command, or `--schema`, that prints a JSON Schema of the JSON output and exits 0 with no config or network. Commit the same schema in `schema/`. A new command must answer `--help` too."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    Optional<SchemaOffer> offer = SchemaOffer.of(tool);
    if (offer.isEmpty()) {
      return Outcome.notOffered("a command or option that prints the output's schema", commands);
    }
    Optional<Run> run = offer.get().run();
    if (run.isPresent()
        && (Symptoms.crash(run.get()).isPresent()
            || (run.get().failed() && !tool.vocabulary().schemaCommand().isEmpty())
            || (run.get().succeeded() && run.get().out().isBlank()))) {
      return Outcome.fault(
          run.get(), "prints no schema, and " + run.get().outcome(), Repro.Show.EXIT_CODE);
    }
    if (run.filter(
            printed ->
                printed.succeeded()
                    && Json.parse(printed.out()).filter(JsonNode::isContainerNode).isPresent())
        .isPresent()) {
      return Outcome.observed(run.get().command() + " prints a schema");
    }
    return Outcome.declared("help offers " + offer.get().shown());
  }
}
