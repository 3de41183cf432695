package dev.anc.cli.commands;

import dev.anc.cli.options.Action;
import dev.anc.cli.options.Choices;
import dev.anc.cli.options.Invocation;
import dev.anc.report.Format;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.text.Json;
import dev.anc.text.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Print the JSON Schema of the scorecard, the config or an ANID fixture.",
    customSynopsis = "anc schema [OPTIONS] [NAME]",
    footer = {"  anc schema", "  anc schema config --jsonl"})
public final class SchemaCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      converter = Choices.Schemas.class,
      completionCandidates = Choices.Schemas.class,
      description = "Which schema, one of: ${COMPLETION-CANDIDATES}. Default: scorecard.")
  String name = "scorecard";

  @Option(
      names = "--schema-version",
      paramLabel = "VERSION",
      converter = Choices.SchemaVersions.class,
      completionCandidates = Choices.SchemaVersions.class,
      description = "The scorecard's JSON format, one of: ${COMPLETION-CANDIDATES}. Default: 1.2.")
  SchemaVersion schemaVersion = SchemaVersion.V1_2;

  @Override
  public int run(Invocation invocation) {
    String chosen =
        name.equals("scorecard")
                && (schemaVersion == SchemaVersion.V0_9 || schemaVersion == SchemaVersion.V1_1)
            ? "scorecard-" + schemaVersion.key()
            : name.replace('-', '/');
    String schema = Resources.read("schema/" + chosen + ".schema.json");
    invocation
        .console()
        .print(
            invocation.output().format() == Format.JSONL
                ? Json.compact(Json.parse(schema).orElseThrow()) + "\n"
                : schema);
    return 0;
  }
}
