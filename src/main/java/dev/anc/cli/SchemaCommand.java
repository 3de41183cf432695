package dev.anc.cli;

import dev.anc.report.Format;
import dev.anc.text.Json;
import dev.anc.text.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Print the JSON Schema of the scorecard, the config or an ANID fixture.",
    customSynopsis = "anc schema [OPTIONS] [NAME]",
    footer = {"  anc schema", "  anc schema config --jsonl"})
final class SchemaCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      converter = Choices.Schemas.class,
      completionCandidates = Choices.Schemas.class,
      description = "Which schema, one of: ${COMPLETION-CANDIDATES}. Default: scorecard.")
  String name = "scorecard";

  @Override
  public int run(Invocation invocation) {
    String schema = Resources.read("schema/" + name.replace('-', '/') + ".schema.json");
    invocation
        .console()
        .print(
            invocation.output().format() == Format.JSONL
                ? Json.compact(Json.parse(schema).orElseThrow()) + "\n"
                : schema);
    return 0;
  }
}
